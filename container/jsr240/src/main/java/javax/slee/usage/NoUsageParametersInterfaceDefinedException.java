package javax.slee.usage;

import javax.slee.SLEEException;

/** The component declares no usage parameters. */
public class NoUsageParametersInterfaceDefinedException extends SLEEException {
    private static final long serialVersionUID = 5996230193066811583L;

    public NoUsageParametersInterfaceDefinedException(String message) {
        super(message);
    }
}
