package javax.slee;

/** The SLEE does not know the service. */
public class UnrecognizedServiceException extends UnrecognizedComponentException {
    private static final long serialVersionUID = -7226770877913844469L;

    public UnrecognizedServiceException() {}

    public UnrecognizedServiceException(String message) {
        super(message);
    }
}
