package org.mayday.sbb.pcscf;

/** The P-CSCF's subscription to the registration state of one registration (TS 24.229 5.2.3). */
final class Subscription {
    static final Subscription NONE = new Subscription("", 0);

    private final String callId;
    private final long expiry;

    Subscription(String callId, long expiry) {
        this.callId = callId;
        this.expiry = expiry;
    }

    String callId() {
        return callId;
    }

    /** In milliseconds since 1970. */
    long expiry() {
        return expiry;
    }
}
