package javax.slee.resource;

/** The SLEE could not start the activity. */
public class StartActivityException extends Exception {
    private static final long serialVersionUID = 1L;

    public StartActivityException() {}

    public StartActivityException(String message) {
        super(message);
    }
}
