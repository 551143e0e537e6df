package org.mayday.ra.diameter.rx.type;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The event {@code org.mayday.rx.AbortSessionRequest}: the handset's bearers are gone. The ASR is already answered; the
 * receiver must terminate the session (TS 29.214 4.4.6.1).
 */
public final class AbortSessionRequest implements Serializable {
    private static final long serialVersionUID = 1;

    /** The values of Abort-Cause. */
    public enum Cause {
        BEARER_RELEASED(0),
        INSUFFICIENT_SERVER_RESOURCES(1),
        INSUFFICIENT_BEARER_RESOURCES(2),
        PS_TO_CS_HANDOVER(3),
        SPONSORED_DATA_CONNECTIVITY_DISALLOWED(4),
        UNKNOWN(-1);

        private final int code;

        Cause(int code) {
            this.code = code;
        }

        public static Cause of(long code) {
            return Arrays.stream(values())
                    .filter(cause -> cause.code == code)
                    .findFirst()
                    .orElse(UNKNOWN);
        }
    }

    private final Cause cause;

    public AbortSessionRequest(Cause cause) {
        this.cause = cause;
    }

    public Cause cause() {
        return cause;
    }
}
