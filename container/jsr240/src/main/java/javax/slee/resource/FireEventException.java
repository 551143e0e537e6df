package javax.slee.resource;

/** The SLEE could not accept the event. */
public class FireEventException extends Exception {
    private static final long serialVersionUID = -3424941648285917139L;

    public FireEventException() {}

    public FireEventException(String message) {
        super(message);
    }
}
