package org.mayday.sbb.pcscf.emergency;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.Plmn;
import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.rows.PcscfPolicy;
import org.mayday.ra.sip.type.Signer;
import org.mayday.sbb.pcscf.handset.AlternativeService;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;
import org.mayday.sbb.steps.AccessHeaders;

/** TS 24.229 5.2.10.4 step 0A: a home user who calls from another network's cell is to make an emergency registration there. */
public final class RedirectFromForeignCell implements Step<SipRequest> {
    private final Signer signer;

    public RedirectFromForeignCell(Signer signer) {
        this.signer = signer;
    }

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        PcscfPolicy policy = topology.snapshot().pcscf();
        List<Plmn> home = topology.snapshot().network().homePlmns();
        if (EmergencyRequest.of(call).within != EmergencyRequest.Within.NORMAL_REGISTRATION
                || policy.alternativeService() != PcscfPolicy.AlternativeService.ROAMING
                || home.isEmpty()) {
            return Outcome.goOn(call);
        }
        // The network's word comes before the handset's.
        Optional<Plmn> visited = AccessHeaders.of(call.message()).stream()
                .filter(access -> access.plmn().isPresent())
                .min(Comparator.comparing(access -> !access.networkProvided()))
                .flatMap(AccessNetworkInfo::plmn)
                .filter(plmn -> !home.contains(plmn));
        return visited.isPresent()
                ? Outcome.answer(
                        call,
                        AlternativeService.redirect(call.received(), signer, policy),
                        "the caller's cell is in the network " + visited.get())
                : Outcome.goOn(call);
    }
}
