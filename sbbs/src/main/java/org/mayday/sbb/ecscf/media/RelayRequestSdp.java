package org.mayday.sbb.ecscf.media;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ra.media.type.MediaSession;
import org.mayday.ra.media.type.RelayedSdp;
import org.mayday.sbb.dialog.MediaLeg;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.WaitingStep;
import org.mayday.sbb.proxy.Topology;

/** RFC 3264, RFC 3262 5, RFC 3311: takes the offer or answer of a request inside a dialog through the relay. */
public final class RelayRequestSdp implements WaitingStep<SipRequest, RelayedSdp> {
    private static final List<String> METHODS = Arrays.asList("INVITE", "UPDATE", "PRACK", "ACK");

    private final RelayAccess relay;

    public RelayRequestSdp(RelayAccess relay) {
        this.relay = relay;
    }

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        SipRequest request = call.message();
        Optional<MediaLeg> leg = relay.legOf(call).filter(any -> METHODS.contains(request.method()));
        if (!leg.isPresent()) {
            return Outcome.goOn(call);
        }
        MediaSession session = leg.get().session();
        Optional<String> sdp = BodyPart.rawSdpOf(request);
        Call<SipRequest> marked =
                request.is("INVITE") ? call.with(call.dialog().with(new MediaLeg(session, !sdp.isPresent()))) : call;
        if (!sdp.isPresent()) {
            return Outcome.goOn(marked);
        }
        boolean isAnswer = request.is("ACK")
                || (request.is("PRACK") && InviteResponses.of(call).haveOffer(session, request));
        return relay.exchange(marked, session, RelayAccess.senderOf(call), sdp.get(), !isAnswer);
    }

    @Override
    public Class<RelayedSdp> eventType() {
        return RelayedSdp.class;
    }

    @Override
    public boolean awaits(Call<SipRequest> call, RelayedSdp result) {
        return RelayAccess.concerns(call, result);
    }

    @Override
    public Outcome<SipRequest> resume(Call<SipRequest> call, RelayedSdp result, Topology topology) {
        return Outcome.goOn(relay.withResult(call, result, this));
    }
}
