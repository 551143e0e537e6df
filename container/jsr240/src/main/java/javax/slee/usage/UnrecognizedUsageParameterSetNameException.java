package javax.slee.usage;

/** No usage parameter set has that name. */
public class UnrecognizedUsageParameterSetNameException extends Exception {
    private static final long serialVersionUID = 1L;

    public UnrecognizedUsageParameterSetNameException() {}

    public UnrecognizedUsageParameterSetNameException(String message) {
        super(message);
    }
}
