package javax.slee;

/** The method was called outside a transaction. */
public class TransactionRequiredLocalException extends SLEEException {
    private static final long serialVersionUID = -4179223158724423791L;

    public TransactionRequiredLocalException(String message) {
        super(message);
    }

    public TransactionRequiredLocalException(String message, Throwable cause) {
        super(message, cause);
    }
}
