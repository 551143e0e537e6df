package org.mayday.sbb.steps;

import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_PREFERRED_IDENTITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.Plmn;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.model.EmergencyTarget;
import org.mayday.profiles.model.Snapshot;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.2.10.1, 5.11.1: marks a request to a service URN or an emergency number as an emergency request. */
public final class RecogniseService implements Step<SipRequest> {
    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        String uri = call.message().uri();
        Snapshot snapshot = topology.snapshot();
        return Outcome.goOn(EmergencyTarget.of(uri, snapshot)
                .flatMap(any -> any.isDialled()
                        ? EmergencyTarget.of(uri, networksNamedIn(call.message(), snapshot), snapshot)
                        : Optional.of(any))
                .filter(target -> !call.message().is("REGISTER"))
                .map(target -> call.with(Dialog.Trait.EMERGENCY).noting(target).remembering(target.service()))
                .orElse(call));
    }

    /** The networks that the domains of the caller's identities stand for. */
    public static List<Plmn> networksNamedIn(SipRequest request, Snapshot snapshot) {
        List<Plmn> networks = new ArrayList<>();
        for (HeaderName name : Arrays.asList(P_ASSERTED_IDENTITY, P_PREFERRED_IDENTITY, FROM)) {
            request.addresses(name).stream()
                    .limit(2)
                    .forEach(identity -> identity.sipUri()
                            .ifPresent(uri -> networks.addAll(
                                    snapshot.networksOf(uri.hostPort().host()))));
        }
        return networks;
    }
}
