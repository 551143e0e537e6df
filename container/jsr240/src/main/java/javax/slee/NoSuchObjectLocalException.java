package javax.slee;

/** The entity or profile behind a local object is gone. */
public class NoSuchObjectLocalException extends SLEEException {
    private static final long serialVersionUID = 357172658193517936L;

    public NoSuchObjectLocalException(String message) {
        super(message);
    }

    public NoSuchObjectLocalException(String message, Throwable cause) {
        super(message, cause);
    }
}
