package javax.slee.usage;

/** No usage parameter set has that name. */
public class UnrecognizedUsageParameterSetNameException extends Exception {
    private static final long serialVersionUID = 4087474103864418358L;

    public UnrecognizedUsageParameterSetNameException() {}

    public UnrecognizedUsageParameterSetNameException(String message) {
        super(message);
    }
}
