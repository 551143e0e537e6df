package org.mayday.sbb;

import static org.mayday.ims.sip.HeaderName.RETRY_AFTER;

import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;

/** How a REGISTER depends on the store. */
public final class StoreWait {
    /** Other nodes read the store every 100 ms, and the call that follows a 200 may go to any of them. */
    public static final long SPREAD_MILLIS = 150;

    private static final long EMERGENCY_MILLIS = 400;

    /** Never reached: after 2 s the store raises its alarm and ends the wait itself. */
    private static final long ORDINARY_MILLIS = 10_000;

    private static final int RETRY_SECONDS = 300;

    private StoreWait() {}

    /** The longest wait for a commit. So only an emergency registration is acknowledged unstored without an alarm. */
    public static long millis(boolean emergency) {
        return emergency ? EMERGENCY_MILLIS : ORDINARY_MILLIS;
    }

    public static SipResponse noRoom(SipRequest register) {
        return register.response(Status.SERVICE_UNAVAILABLE).with(RETRY_AFTER, RETRY_SECONDS);
    }
}
