package org.mayday.sbb.ecscf.psap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.routing.Basis;
import org.mayday.profiles.routing.PsapChoice;
import org.mayday.sbb.ecscf.location.RequestLocation;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.11.2 steps 5 and 6: after those that a lookup has named, the route's PSAPs, then the default route's. */
public final class ChoosePsap implements Step<SipRequest> {
    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        RequestLocation location = RequestLocation.of(call);
        Optional<PsapChoice> choice = location.choosePsap(call.get(ServiceUrn.class), topology.snapshot());
        boolean byLocationObject = EmergencyCall.targetsOf(call).isEmpty()
                && choice.filter(chosen -> chosen.basis() == Basis.OWN).isPresent();
        Call<SipRequest> routed = routed(call, choice);
        return Outcome.goOn(routed, byLocationObject ? location.markUsed(call.message()) : call.message());
    }

    static Call<SipRequest> routed(Call<SipRequest> call, Optional<PsapChoice> choice) {
        StringBuilder reason = new StringBuilder(
                choice.map(PsapChoice::reason).orElseGet(() -> "No route serves " + call.get(ServiceUrn.class) + "."));
        RequestLocation.of(call)
                .ignored()
                .forEach(what -> reason.append(" Ignored ").append(what).append('.'));
        List<PsapTarget> targets = new ArrayList<>();
        choice.ifPresent(chosen ->
                chosen.psaps().forEach(psap -> targets.add(PsapTarget.of(psap, chosen.ringsTogether(psap)))));
        return EmergencyCall.recorded(
                EmergencyCall.decide(call, reason.toString(), targets), choice.orElse(null), true);
    }
}
