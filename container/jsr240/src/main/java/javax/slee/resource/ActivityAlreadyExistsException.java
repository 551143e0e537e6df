package javax.slee.resource;

import javax.slee.SLEEException;

/** The activity was started before. */
public class ActivityAlreadyExistsException extends SLEEException {
    private static final long serialVersionUID = -6896969279972089561L;

    public ActivityAlreadyExistsException(String message) {
        super(message);
    }
}
