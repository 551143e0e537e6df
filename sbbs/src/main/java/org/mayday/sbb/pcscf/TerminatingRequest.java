package org.mayday.sbb.pcscf;

import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_CALLED_PARTY_ID;
import static org.mayday.ims.sip.HeaderName.P_PREFERRED_IDENTITY;

import java.io.Serializable;
import java.util.List;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Parameters;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.profiles.rows.Network;
import org.mayday.sbb.Charging;
import org.mayday.sbb.pcscf.handset.Registration;

/** TS 24.229 5.2.6.4, RFC 5626 5.3: an initial request for a handset, which came along the Path of its registration. */
final class TerminatingRequest implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Parameters chargingVector;
    private final List<NameAddress> calledIdentities;
    private final boolean outbound;

    TerminatingRequest(SipRequest request, Registration registration) {
        chargingVector = Charging.vectorOf(request);
        calledIdentities = registration.identities().toAssert(request.addresses(P_CALLED_PARTY_ID));
        outbound = registration.isOutbound();
    }

    /** 5.2.6.4.4: the network vouches for who answered. */
    SipResponse answer(SipResponse fromHandset, Network network) {
        SipResponse response = fromHandset.without(P_PREFERRED_IDENTITY);
        if (chargingVector.has(Charging.ICID)) {
            response = Charging.with(response, chargingVector.with(Charging.TERM_IOI, Charging.type1(network)));
        }
        return response.isFailure() ? response : response.withAll(P_ASSERTED_IDENTITY, calledIdentities);
    }

    /** RFC 5626 5.3.1: 430 lets the registrar try another flow, if it knows of flows. */
    SipResponse unreachable(SipResponse best) {
        if (best.is(Status.REQUEST_TIMEOUT)) {
            return best;
        }
        return best.withStatus(outbound ? Status.FLOW_FAILED : Status.TEMPORARILY_UNAVAILABLE);
    }
}
