package org.mayday.sbb.pcscf.policy;

import java.io.Serializable;
import java.net.InetAddress;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.EpsIdentities;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.sip.Syntax;
import org.mayday.ra.diameter.rx.type.AaRequest;

/** What the P-CSCF asks of the PCRF about one handset (TS 29.214 A.5, A.10.2). */
public final class RxQuery implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String key;
    private final InetAddress ue;
    private final ServiceUrn service;
    private final @Nullable String icid;
    private final EpsIdentities known;
    private final boolean asksIdentities;

    private RxQuery(
            String key,
            InetAddress ue,
            ServiceUrn service,
            @Nullable String icid,
            EpsIdentities known,
            boolean asksIdentities) {
        this.key = key;
        this.ue = ue;
        this.service = service;
        this.icid = icid;
        this.known = known;
        this.asksIdentities = asksIdentities;
    }

    public static RxQuery forRegistration(InetAddress ue) {
        return new RxQuery(Syntax.uniqueToken(), ue, ServiceUrn.SOS, null, EpsIdentities.NONE, true);
    }

    public static RxQuery forCall(
            String dialog,
            InetAddress ue,
            ServiceUrn service,
            String icid,
            EpsIdentities known,
            boolean asksIdentities) {
        return new RxQuery(dialog, ue, service, icid, known, asksIdentities);
    }

    /** A call's session lasts as long as the call; a registration's ends with the answer. */
    boolean isForCall() {
        return icid != null;
    }

    /** The name of the call's dialog and record. A registration has one of its own. */
    String key() {
        return key;
    }

    boolean asksIdentities() {
        return asksIdentities;
    }

    boolean isAnsweredBy(PcrfAnswer answer) {
        return (!asksIdentities || answer.identities().imsi().isPresent())
                && (!isForCall() || answer.location().isPresent());
    }

    RxQuery knowing(EpsIdentities identities) {
        return identities.isEmpty() ? this : new RxQuery(key, ue, service, icid, identities, asksIdentities);
    }

    AaRequest first() {
        AaRequest.Builder request = common();
        if (asksIdentities) {
            request.askIdentities();
        }
        if (isForCall()) {
            request.askLocation();
        }
        return request.build();
    }

    /** What every request of the session holds. */
    AaRequest.Builder common() {
        AaRequest.Builder request = AaRequest.forUe(ue).service(service);
        known.imsi().ifPresent(request::imsi);
        known.msisdn().ifPresent(request::msisdn);
        return icid == null ? request : request.chargingId(icid);
    }
}
