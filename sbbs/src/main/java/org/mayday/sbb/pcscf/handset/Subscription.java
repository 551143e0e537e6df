package org.mayday.sbb.pcscf.handset;

/** The P-CSCF's subscription to the registration state of one registration (TS 24.229 5.2.3). */
public final class Subscription {
    public static final Subscription NONE = new Subscription("", 0);

    private final String callId;
    private final long expiry;

    public Subscription(String callId, long expiry) {
        this.callId = callId;
        this.expiry = expiry;
    }

    public String callId() {
        return callId;
    }

    /** In milliseconds since 1970. */
    public long expiry() {
        return expiry;
    }
}
