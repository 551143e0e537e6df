package javax.slee.resource;

import javax.slee.SLEEException;

/** The activity was started before. */
public class ActivityAlreadyExistsException extends SLEEException {
    private static final long serialVersionUID = 1L;

    public ActivityAlreadyExistsException(String message) {
        super(message);
    }
}
