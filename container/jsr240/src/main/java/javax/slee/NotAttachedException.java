package javax.slee;

/** The entity is not attached to the activity. */
public class NotAttachedException extends SLEEException {
    private static final long serialVersionUID = 1L;

    public NotAttachedException() {
        super("The entity is not attached");
    }

    public NotAttachedException(String message) {
        super(message);
    }
}
