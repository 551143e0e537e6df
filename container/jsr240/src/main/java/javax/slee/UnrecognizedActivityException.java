package javax.slee;

/** The SLEE does not know the activity. */
public class UnrecognizedActivityException extends SLEEException {
    private static final long serialVersionUID = 1L;

    private final transient Object activity;

    public UnrecognizedActivityException(Object activity) {
        this("Unknown activity: " + activity, activity);
    }

    public UnrecognizedActivityException(String message, Object activity) {
        super(message);
        this.activity = activity;
    }

    public Object getActivity() {
        return activity;
    }
}
