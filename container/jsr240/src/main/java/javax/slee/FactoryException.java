package javax.slee;

/** A factory of the SLEE failed. */
public class FactoryException extends SLEEException {
    private static final long serialVersionUID = 5805068548433766815L;

    public FactoryException(String message) {
        super(message);
    }

    public FactoryException(String message, Throwable cause) {
        super(message, cause);
    }
}
