package javax.slee;

/** An entity or profile could not be created. */
public class CreateException extends Exception {
    private static final long serialVersionUID = -3602198853191333242L;

    public CreateException(String message) {
        super(message);
    }

    public CreateException(String message, Throwable cause) {
        super(message, cause);
    }
}
