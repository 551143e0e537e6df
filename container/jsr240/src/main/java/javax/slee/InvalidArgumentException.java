package javax.slee;

/** A management operation got an argument that it cannot use. */
public class InvalidArgumentException extends Exception {
    private static final long serialVersionUID = -1321491087420693196L;

    public InvalidArgumentException() {}

    public InvalidArgumentException(String message) {
        super(message);
    }
}
