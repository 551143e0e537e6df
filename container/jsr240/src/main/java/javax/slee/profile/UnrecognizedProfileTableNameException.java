package javax.slee.profile;

/** No table has that name. */
public class UnrecognizedProfileTableNameException extends Exception {
    private static final long serialVersionUID = -2604788964203151323L;

    public UnrecognizedProfileTableNameException() {}

    public UnrecognizedProfileTableNameException(String message) {
        super(message);
    }
}
