package javax.slee.facilities;

import javax.slee.SLEEException;

/** A facility of the SLEE failed. */
public class FacilityException extends SLEEException {
    private static final long serialVersionUID = -2836461890624537314L;

    public FacilityException(String message) {
        super(message);
    }

    public FacilityException(String message, Throwable cause) {
        super(message, cause);
    }
}
