package javax.slee.management;

/** A management operation failed. */
public class ManagementException extends Exception {
    private static final long serialVersionUID = 1L;

    public ManagementException(String message) {
        super(message);
    }

    public ManagementException(String message, Throwable cause) {
        super(message, cause);
    }
}
