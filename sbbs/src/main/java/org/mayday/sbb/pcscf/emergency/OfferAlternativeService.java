package org.mayday.sbb.pcscf.emergency;

import java.util.Optional;
import org.mayday.ims.sip.SipResponse;
import org.mayday.profiles.model.EmergencyTarget;
import org.mayday.profiles.model.Snapshot;
import org.mayday.ra.sip.type.Signer;
import org.mayday.sbb.pcscf.handset.AlternativeService;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Report;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.2.10.4: within a normal registration, a handset whose emergency request got nowhere gets 380. */
public final class OfferAlternativeService implements Step<SipResponse> {
    private final Signer signer;

    public OfferAlternativeService(Signer signer) {
        this.signer = signer;
    }

    @Override
    public Outcome<SipResponse> apply(Call<SipResponse> call, Topology topology) {
        Optional<Report> failure =
                call.find(Report.class).filter(report -> report.response().isFailure());
        if (!failure.isPresent() || EmergencyRequest.of(call).within != EmergencyRequest.Within.NORMAL_REGISTRATION) {
            return Outcome.goOn(call);
        }
        Snapshot snapshot = topology.snapshot();
        // A handset that dialled digits may not know that this is an emergency call.
        boolean unaware = failure.get().kind() == Report.Kind.RESPONSE
                && EmergencyTarget.of(call.received().message().uri(), snapshot)
                        .filter(EmergencyTarget::isDialled)
                        .isPresent();
        return unaware || failure.get().kind() == Report.Kind.EXHAUSTED
                ? Outcome.goOn(call, AlternativeService.redirect(call.received(), signer, snapshot.pcscf()))
                : Outcome.goOn(call);
    }
}
