package org.mayday.sbb.pcscf.emergency;

import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_PREFERRED_IDENTITY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.EpsIdentities;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.model.Snapshot;
import org.mayday.ra.records.type.Arrival;
import org.mayday.sbb.pcscf.handset.HomeNetwork;
import org.mayday.sbb.pcscf.policy.PcrfAnswer;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** TS 23.167 K.3: the PCRF's word gives even an unregistered caller a callback number. */
public final class AssertPcrfIdentity implements Step<SipRequest> {
    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        Optional<PcrfAnswer> answer = call.find(PcrfAnswer.class);
        EmergencyRequest emergency = EmergencyRequest.of(call);
        if (!answer.isPresent() || emergency.within != EmergencyRequest.Within.NO_REGISTRATION) {
            return Outcome.goOn(call);
        }
        SipRequest request = call.message();
        List<NameAddress> known = emergency.asksIdentities(topology.snapshot())
                ? identities(answer.get().identities(), request, topology.snapshot())
                : Collections.emptyList();
        return Outcome.goOn(
                call.noting(call.get(Arrival.class)
                        .as("not registered, " + answer.get().describe())),
                known.isEmpty()
                        ? request
                        : request.without(P_PREFERRED_IDENTITY).withAll(P_ASSERTED_IDENTITY, known));
    }

    private static List<NameAddress> identities(EpsIdentities known, SipRequest request, Snapshot snapshot) {
        List<NameAddress> identities = new ArrayList<>();
        known.msisdn().ifPresent(msisdn -> identities.add(NameAddress.of(msisdn.telUri())));
        known.imsi().ifPresent(imsi -> {
            String domain = request.address(P_PREFERRED_IDENTITY)
                    .flatMap(NameAddress::sipUri)
                    .map(uri -> uri.hostPort().host())
                    .orElse("");
            identities.add(NameAddress.of(imsi.temporaryIdentity(HomeNetwork.of(imsi, domain, snapshot))));
        });
        return identities;
    }
}
