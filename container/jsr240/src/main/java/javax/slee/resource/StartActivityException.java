package javax.slee.resource;

/** The SLEE could not start the activity. */
public class StartActivityException extends Exception {
    private static final long serialVersionUID = 5237223838474394861L;

    public StartActivityException() {}

    public StartActivityException(String message) {
        super(message);
    }
}
