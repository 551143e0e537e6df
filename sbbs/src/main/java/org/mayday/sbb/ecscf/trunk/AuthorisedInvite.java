package org.mayday.sbb.ecscf.trunk;

import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.PROXY_AUTHORIZATION;

import java.io.Serializable;
import java.util.List;
import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.dialog.TrunkLeg;

/** The last INVITE that a trunk got with credentials. Its ACK repeats them (RFC 3261 22.1), and its CSeq. */
final class AuthorisedInvite implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String trunk;
    private final long unchallenged;
    private final long sequence;
    private final List<String> authorization;
    private final List<String> proxyAuthorization;

    AuthorisedInvite(SipRequest invite, TrunkLeg leg) {
        trunk = leg.trunk();
        sequence = invite.sequenceNumber();
        unchallenged = sequence - leg.retriesOf(sequence);
        authorization = invite.lines(AUTHORIZATION);
        proxyAuthorization = invite.lines(PROXY_AUTHORIZATION);
    }

    boolean isNumbered(long number, TrunkLeg leg) {
        return trunk.equals(leg.trunk()) && number - leg.retriesOf(number) == unchallenged;
    }

    long sequence() {
        return sequence;
    }

    SipRequest withCredentials(SipRequest ack) {
        return ack.withAll(AUTHORIZATION, authorization).withAll(PROXY_AUTHORIZATION, proxyAuthorization);
    }
}
