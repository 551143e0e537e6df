package org.mayday.sbb;

import static org.mayday.ims.sip.HeaderName.P_CHARGING_FUNCTION_ADDRESSES;
import static org.mayday.ims.sip.HeaderName.P_CHARGING_VECTOR;

import org.mayday.ims.sip.Parameters;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Syntax;
import org.mayday.profiles.rows.Network;

/** The charging headers of TS 24.229 4.5 and RFC 7315. */
public final class Charging {
    public static final String ICID = "icid-value";
    public static final String ORIG_IOI = "orig-ioi";
    public static final String TERM_IOI = "term-ioi";

    private Charging() {}

    /** The parameters of P-Charging-Vector, whatever their grammar. */
    public static Parameters vectorOf(SipMessage<?> message) {
        return Parameters.parse(message.header(P_CHARGING_VECTOR).orElse(""));
    }

    /** A vector with a new IMS charging identifier (TS 32.260 5.1.2.2). */
    public static Parameters newVector() {
        return Parameters.NONE.with(ICID, Syntax.uniqueToken());
    }

    /** The request with a charging identifier, which comes first in the vector: its own, or else a new one. */
    public static SipRequest withIcid(SipRequest request) {
        Parameters vector = vectorOf(request);
        boolean has = vector.get(ICID).filter(icid -> !icid.isEmpty()).isPresent();
        return has
                ? request
                : with(
                        request,
                        Parameters.parse(newVector() + vector.without(ICID).toString()));
    }

    public static <M extends SipMessage<M>> M with(M message, Parameters vector) {
        return message.with(P_CHARGING_VECTOR, vector.joined(";"));
    }

    /** For a request that goes on to another entity: its vector, with this network as the origin. */
    public static SipRequest onward(SipRequest request, String origIoi) {
        return with(request, vectorOf(request).without(TERM_IOI).with(ORIG_IOI, origIoi));
    }

    /** For a message that leaves the operator's trust. */
    public static <M extends SipMessage<M>> M without(M message) {
        return message.without(P_CHARGING_VECTOR, P_CHARGING_FUNCTION_ADDRESSES);
    }

    /** Between a P-CSCF and the home network. */
    public static String type1(Network network) {
        return Syntax.quote("Type 1" + network.ioi());
    }

    /** Between the originating and the terminating network. */
    public static String type2(Network network) {
        return Syntax.tokenOrQuoted(network.ioi());
    }

    /** Towards an LRF, an EATF or an application server. */
    public static String type3(Network network) {
        return Syntax.quote("Type 3" + network.ioi());
    }
}
