package org.mayday.sbb.pcscf.emergency;

import static org.mayday.ims.sip.HeaderName.CONTACT;

import java.util.Optional;
import java.util.regex.Pattern;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.profiles.model.EmergencyTarget;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.PcscfPolicy;
import org.mayday.ra.records.type.CallRecord;
import org.mayday.ra.sip.type.Signer;
import org.mayday.sbb.pcscf.handset.AlternativeService;
import org.mayday.sbb.pcscf.handset.HomeNetwork;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.2.10.2 and 5.2.10.4 step 0A: whether this network serves the request, or the handset is to try otherwise. */
public final class AdmitCaller implements Step<SipRequest> {
    /** RFC 7195 5.2: a media line or a connection of the circuit-switched network. */
    private static final Pattern CIRCUIT_SWITCHED = Pattern.compile("^(m=\\S+ \\S+ |c=)PSTN\\b", Pattern.MULTILINE);

    private final Signer signer;

    public AdmitCaller(Signer signer) {
        this.signer = signer;
    }

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        PcscfPolicy policy = topology.snapshot().pcscf();
        EmergencyRequest.Within within = EmergencyRequest.of(call).within;

        if (within == EmergencyRequest.Within.NO_REGISTRATION && !policy.allowUnregistered() && !isOwnCheck(call)) {
            return Outcome.refuse(call, Status.FORBIDDEN, "this network serves registered callers only");
        }
        Optional<String> elsewhere = within == EmergencyRequest.Within.NORMAL_REGISTRATION
                ? whyElsewhere(call, topology.snapshot())
                : Optional.empty();
        if (!elsewhere.isPresent()) {
            return Outcome.goOn(call);
        }
        EmergencyTarget target = call.get(EmergencyTarget.class);
        SipResponse redirect = AlternativeService.redirect(call.received(), signer, policy);
        NameAddress urn = NameAddress.of(target.service().toString());
        return Outcome.answer(call, target.isRedirected() ? redirect.with(CONTACT, urn) : redirect, elsewhere.get());
    }

    /** A test call that the node places from its own address. */
    private static boolean isOwnCheck(Call<SipRequest> call) {
        return call.get(ServiceUrn.class).isTest()
                && call.message().callId().startsWith(CallRecord.CHECK_PREFIX)
                && call.received()
                        .source()
                        .equals(call.received().flow().listener().bound().getAddress());
    }

    private static Optional<String> whyElsewhere(Call<SipRequest> call, Snapshot snapshot) {
        EmergencyTarget target = call.get(EmergencyTarget.class);
        PcscfPolicy.AlternativeService when = snapshot.pcscf().alternativeService();
        if (target.isRedirected()) {
            return Optional.of("the handset is to call " + target.service());
        }
        if (when == PcscfPolicy.AlternativeService.ALWAYS) {
            return Optional.of("this network serves no emergency call within a normal registration");
        }
        if (when == PcscfPolicy.AlternativeService.ROAMING
                && HomeNetwork.of(EmergencyRequest.of(call).registrar, snapshot).isRoaming()) {
            return Optional.of("a roamer needs an emergency registration");
        }
        return BodyPart.sdpOf(call.message())
                .filter(sdp -> CIRCUIT_SWITCHED.matcher(sdp).find())
                .map(sdp -> "the media are circuit-switched");
    }
}
