package javax.slee;

/** A synchronous call failed and doomed its transaction. */
public class TransactionRolledbackLocalException extends SLEEException {
    private static final long serialVersionUID = -3121789896998181895L;

    public TransactionRolledbackLocalException(String message) {
        super(message);
    }

    public TransactionRolledbackLocalException(String message, Throwable cause) {
        super(message, cause);
    }
}
