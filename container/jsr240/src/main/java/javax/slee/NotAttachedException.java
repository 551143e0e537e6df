package javax.slee;

/** The entity is not attached to the activity. */
public class NotAttachedException extends SLEEException {
    private static final long serialVersionUID = 555197362479964089L;

    public NotAttachedException() {
        super("The entity is not attached");
    }

    public NotAttachedException(String message) {
        super(message);
    }
}
