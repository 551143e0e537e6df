package javax.slee.management;

/** A deployable unit cannot be installed. */
public class DeploymentException extends Exception {
    private static final long serialVersionUID = 5218797557281639568L;

    public DeploymentException(String message) {
        super(message);
    }

    public DeploymentException(String message, Throwable cause) {
        super(message, cause);
    }
}
