package org.mayday.sbb.pcscf.emergency;

import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;

import java.util.Optional;
import org.mayday.ims.EpsIdentities;
import org.mayday.ims.Msisdn;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.model.EmergencyTarget;
import org.mayday.ra.records.type.Routing;
import org.mayday.sbb.Charging;
import org.mayday.sbb.pcscf.policy.PcrfAnswer;
import org.mayday.sbb.pcscf.policy.PolicySession;
import org.mayday.sbb.pcscf.policy.RxQuery;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.WaitingStep;
import org.mayday.sbb.proxy.Topology;

/** TS 29.214 A.5, A.10.2: opens the call's Rx session, and waits {@code rxWaitMillis} for who and where the caller is. */
public final class AskPcrf implements WaitingStep<SipRequest, PcrfAnswer> {
    private final PolicySession pcrf;

    public AskPcrf(PolicySession pcrf) {
        this.pcrf = pcrf;
    }

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        EmergencyRequest request = EmergencyRequest.of(call);
        Optional<Msisdn> msisdn = call.message().addresses(P_ASSERTED_IDENTITY).stream()
                .filter(NameAddress::isTel)
                .findFirst()
                .flatMap(tel -> EmergencyTarget.digitsOf(tel.uri()))
                .flatMap(Msisdn::parse);
        RxQuery query = RxQuery.forCall(
                call.dialog().name(),
                call.received().source(),
                call.get(ServiceUrn.class),
                Charging.vectorOf(call.message()).get(Charging.ICID).orElse(""),
                new EpsIdentities(request.imsi, msisdn.orElse(null), null),
                request.asksIdentities(topology.snapshot()));
        Call<SipRequest> asked = call.remembering(PolicySession.Asked.HERE);
        if (topology.isWarmUp() || !pcrf.ask(query)) {
            return resume(asked, PcrfAnswer.NOT_CONNECTED, topology);
        }
        Routing waiting = Routing.because("The PCRF had not yet answered.");
        return Outcome.await(asked.noting(waiting), topology.snapshot().pcscf().rxWaitMillis());
    }

    @Override
    public Class<PcrfAnswer> eventType() {
        return PcrfAnswer.class;
    }

    @Override
    public Outcome<SipRequest> resume(Call<SipRequest> call, PcrfAnswer answer, Topology topology) {
        SipRequest request = call.message();
        return Outcome.goOn(
                call.noting(answer).noting(Routing.because("")),
                answer.location()
                        .map(cell -> request.withLast(P_ACCESS_NETWORK_INFO, cell))
                        .orElse(request));
    }

    /** A slow PCRF is no fault of the node's. The call goes on with what it has said so far. */
    @Override
    public Optional<Outcome<SipRequest>> expire(Call<SipRequest> call, Topology topology) {
        return pcrf.stopWaiting().map(answer -> resume(call, answer, topology));
    }
}
