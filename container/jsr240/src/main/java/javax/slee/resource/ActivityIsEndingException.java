package javax.slee.resource;

import javax.slee.SLEEException;

/** The activity takes no more events. */
public class ActivityIsEndingException extends SLEEException {
    private static final long serialVersionUID = -1942149855955996784L;

    public ActivityIsEndingException() {
        super("The activity is ending");
    }

    public ActivityIsEndingException(String message) {
        super(message);
    }
}
