package org.mayday.sbb.pcscf.emergency;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.Imsi;
import org.mayday.ims.Plmn;
import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.model.EmergencyTarget;
import org.mayday.profiles.model.Snapshot;
import org.mayday.sbb.pcscf.handset.HomeNetwork;
import org.mayday.sbb.pcscf.policy.PcrfAnswer;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;
import org.mayday.sbb.steps.RecogniseService;

/** TS 24.229 5.2.10.1: a partner's number means what the caller's own network says, as soon as that network is known. */
public final class ResolveDialledNumber implements Step<SipRequest> {
    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        if (!call.get(EmergencyTarget.class).isDialled()) {
            return Outcome.goOn(call);
        }
        Snapshot snapshot = topology.snapshot();
        EmergencyRequest request = EmergencyRequest.of(call);
        List<Plmn> networks = new ArrayList<>(
                snapshot.networksOf(HomeNetwork.of(request.registrar, snapshot).domain()));
        Optional<Imsi> imsi = request.imsi != null
                ? Optional.of(request.imsi)
                : call.find(PcrfAnswer.class)
                        .flatMap(answer -> answer.identities().imsi());
        imsi.ifPresent(known -> networks.addAll(known.readings()));
        networks.addAll(RecogniseService.networksNamedIn(call.received().message(), snapshot));
        EmergencyTarget target = EmergencyTarget.of(call.received().message().uri(), networks, snapshot)
                .orElse(call.get(EmergencyTarget.class));
        return Outcome.goOn(
                call.noting(target).remembering(target.service()),
                call.message().withUri(target.service().toString()));
    }
}
