package javax.slee;

/** A management operation does not suit the present state. */
public class InvalidStateException extends Exception {
    private static final long serialVersionUID = 5369819866207454012L;

    public InvalidStateException() {}

    public InvalidStateException(String message) {
        super(message);
    }
}
