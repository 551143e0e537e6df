package org.mayday.sbb.pipeline;

import java.io.Serializable;
import org.mayday.ims.sip.SipResponse;

/** The final response to a request that the node took over without a server transaction, kept for its repetitions. */
final class SentAnswer implements Serializable {
    /** 64 times T1. */
    private static final long KEPT_MILLIS = 32_000;

    private static final long serialVersionUID = 1L;

    final String key;
    final SipResponse response;
    final long expiry;

    SentAnswer(String key, SipResponse response, long now) {
        this.key = key;
        this.response = response;
        expiry = now + KEPT_MILLIS;
    }
}
