package javax.slee.resource;

/** A resource adaptor refuses its configuration. */
public class InvalidConfigurationException extends Exception {
    private static final long serialVersionUID = 991900469503955877L;

    public InvalidConfigurationException(String message) {
        super(message);
    }

    public InvalidConfigurationException(String message, Throwable cause) {
        super(message, cause);
    }
}
