package javax.slee.management;

/** A management operation failed. */
public class ManagementException extends Exception {
    private static final long serialVersionUID = 5367519022540820247L;

    public ManagementException(String message) {
        super(message);
    }

    public ManagementException(String message, Throwable cause) {
        super(message, cause);
    }
}
