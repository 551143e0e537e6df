package javax.slee.profile;

/** A profile's values are not valid. */
public class ProfileVerificationException extends Exception {
    private static final long serialVersionUID = 1362364442011843285L;

    public ProfileVerificationException(String message) {
        super(message);
    }

    public ProfileVerificationException(String message, Throwable cause) {
        super(message, cause);
    }
}
