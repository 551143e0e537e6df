package javax.slee;

/** A management operation does not suit the present state. */
public class InvalidStateException extends Exception {
    private static final long serialVersionUID = 1L;

    public InvalidStateException() {}

    public InvalidStateException(String message) {
        super(message);
    }
}
