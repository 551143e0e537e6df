package javax.slee.resource;

/** The SLEE could not accept the event. */
public class FireEventException extends Exception {
    private static final long serialVersionUID = 1L;

    public FireEventException() {}

    public FireEventException(String message) {
        super(message);
    }
}
