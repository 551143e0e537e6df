package javax.slee;

/** The SLEE does not know the component. */
public class UnrecognizedComponentException extends Exception {
    private static final long serialVersionUID = 699251047891796436L;

    public UnrecognizedComponentException() {}

    public UnrecognizedComponentException(String message) {
        super(message);
    }
}
