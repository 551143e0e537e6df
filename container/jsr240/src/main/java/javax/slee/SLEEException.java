package javax.slee;

/** The SLEE itself failed. */
public class SLEEException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SLEEException(String message) {
        super(message);
    }

    public SLEEException(String message, Throwable cause) {
        super(message, cause);
    }
}
