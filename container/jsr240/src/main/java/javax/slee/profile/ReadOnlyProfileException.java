package javax.slee.profile;

/** The profile may not be changed by this caller. */
public class ReadOnlyProfileException extends RuntimeException {
    private static final long serialVersionUID = -1949518982241975041L;

    public ReadOnlyProfileException() {}

    public ReadOnlyProfileException(String message) {
        super(message);
    }
}
