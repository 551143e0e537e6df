package javax.slee;

/** The SLEE does not know the event type. */
public class UnrecognizedEventException extends UnrecognizedComponentException {
    private static final long serialVersionUID = 2538495491258243928L;

    public UnrecognizedEventException() {}

    public UnrecognizedEventException(String message) {
        super(message);
    }
}
