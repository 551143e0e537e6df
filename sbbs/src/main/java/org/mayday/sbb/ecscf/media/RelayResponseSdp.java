package org.mayday.sbb.ecscf.media;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ra.media.type.MediaSession;
import org.mayday.ra.media.type.RelayedSdp;
import org.mayday.sbb.dialog.MediaLeg;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.WaitingStep;
import org.mayday.sbb.proxy.Topology;

/** Takes the answer or late offer of a response through the relay. */
public final class RelayResponseSdp implements WaitingStep<SipResponse, RelayedSdp> {
    private static final List<String> METHODS = Arrays.asList("INVITE", "UPDATE", "PRACK");

    private final RelayAccess relay;

    public RelayResponseSdp(RelayAccess relay) {
        this.relay = relay;
    }

    @Override
    public Outcome<SipResponse> apply(Call<SipResponse> call, Topology topology) {
        SipResponse response = call.message();
        Optional<MediaLeg> leg =
                relay.legOf(call).filter(any -> !response.isFailure() && METHODS.contains(response.method()));
        if (!leg.isPresent()) {
            return Outcome.goOn(call);
        }
        MediaSession session = leg.get().session();
        boolean isOffer = response.is("INVITE") && leg.get().isLateOffer();
        Optional<String> sdp = BodyPart.rawSdpOf(response);
        InviteResponses earlier = InviteResponses.of(call);
        Optional<InviteResponses.Entry> same = earlier.ofDialog(session, response);
        boolean isCurrent = same.filter(earlier::isLatestOfItsSession).isPresent();
        if (sdp.isPresent() && isCurrent && same.get().sdp.equals(sdp.get())) {
            // An UPDATE or a PRACK may have followed it, which the relay must not forget.
            return Outcome.goOn(call, BodyPart.withRawSdp(response, same.get().rewritten));
        }
        if (!sdp.isPresent() && response.isSuccess() && !isCurrent && !isOffer) {
            // Behind a proxy that forks, the relay sends to the early dialog that answered last.
            sdp = same.map(entry -> entry.sdp);
        }
        return sdp.isPresent()
                ? relay.exchange(call, session, RelayAccess.senderOf(call), sdp.get(), isOffer)
                : Outcome.goOn(call);
    }

    @Override
    public Class<RelayedSdp> eventType() {
        return RelayedSdp.class;
    }

    @Override
    public boolean awaits(Call<SipResponse> call, RelayedSdp result) {
        return RelayAccess.concerns(call, result);
    }

    @Override
    public Outcome<SipResponse> resume(Call<SipResponse> call, RelayedSdp result, Topology topology) {
        SipResponse response = call.message();
        Call<SipResponse> relayed = relay.withResult(call, result, this);
        Optional<String> sdp = BodyPart.rawSdpOf(response);
        if (!response.is("INVITE") || !sdp.isPresent() || !result.sdp().isPresent()) {
            return Outcome.goOn(relayed);
        }
        boolean isOffer = call.dialog().media().filter(MediaLeg::isLateOffer).isPresent();
        InviteResponses.Entry entry = new InviteResponses.Entry(
                result.session(), response, isOffer, sdp.get(), result.sdp().get());
        return Outcome.goOn(relayed.remembering(InviteResponses.of(call).with(entry)));
    }
}
