package javax.slee;

/** The SLEE itself failed. */
public class SLEEException extends RuntimeException {
    private static final long serialVersionUID = 68168803988629897L;

    public SLEEException(String message) {
        super(message);
    }

    public SLEEException(String message, Throwable cause) {
        super(message, cause);
    }
}
