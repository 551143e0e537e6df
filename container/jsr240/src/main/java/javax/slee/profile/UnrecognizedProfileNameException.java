package javax.slee.profile;

/** The table has no profile of that name. */
public class UnrecognizedProfileNameException extends Exception {
    private static final long serialVersionUID = 1092802183015874400L;

    public UnrecognizedProfileNameException() {}

    public UnrecognizedProfileNameException(String message) {
        super(message);
    }
}
