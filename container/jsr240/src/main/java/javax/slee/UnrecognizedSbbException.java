package javax.slee;

/** The SLEE does not know the SBB. */
public class UnrecognizedSbbException extends UnrecognizedComponentException {
    private static final long serialVersionUID = -5635697729480703246L;

    public UnrecognizedSbbException() {}

    public UnrecognizedSbbException(String message) {
        super(message);
    }
}
