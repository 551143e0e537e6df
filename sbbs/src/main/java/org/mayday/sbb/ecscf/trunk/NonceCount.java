package org.mayday.sbb.ecscf.trunk;

import java.io.Serializable;
import org.mayday.ims.sip.SipResponse;

/** RFC 7616 3.4: how often a call has used the nonce of a trunk's last challenge. */
final class NonceCount implements Serializable {
    static final NonceCount NONE = new NonceCount("", 0);

    private static final long serialVersionUID = 1L;

    private final String nonce;
    private final int count;

    private NonceCount(String nonce, int count) {
        this.nonce = nonce;
        this.count = count;
    }

    NonceCount after(SipResponse challenge) {
        String given = TrunkCredentials.challengeIn(challenge)
                .flatMap(each -> each.get("nonce"))
                .orElse("");
        return new NonceCount(given, given.equals(nonce) ? count + 1 : 1);
    }

    int count() {
        return count;
    }
}
