package org.mayday.ra.records.type;

import java.util.Locale;
import org.mayday.ims.sip.Status;

/** How an emergency request ended. */
public enum CallOutcome {
    /** It has no final response yet. */
    TRYING,
    ANSWERED,
    CANCELLED,
    /** The operator ended it before it was answered. */
    RELEASED,
    /** The handset was told to call another way (380). */
    REDIRECTED,
    /** The node offered it to nobody. */
    REFUSED,
    FAILED;

    static CallOutcome of(int status, boolean offered) {
        if (status < 200) {
            return TRYING;
        }
        if (status < 300) {
            return ANSWERED;
        }
        if (status == Status.REQUEST_TERMINATED.code()) {
            return CANCELLED;
        }
        if (offered) {
            return FAILED;
        }
        return status == Status.ALTERNATIVE_SERVICE.code() ? REDIRECTED : REFUSED;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
