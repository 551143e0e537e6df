package javax.slee.resource;

import javax.slee.SLEEException;

/** The event does not suit its type or its resource adaptor. */
public class IllegalEventException extends SLEEException {
    private static final long serialVersionUID = -3485541348405176985L;

    public IllegalEventException(String message) {
        super(message);
    }

    public IllegalEventException(String message, Throwable cause) {
        super(message, cause);
    }
}
