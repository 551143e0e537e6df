package org.mayday.sbb.callback;

import java.util.Optional;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;
import org.mayday.profiles.rows.Psap;
import org.mayday.ra.media.type.MediaParty;
import org.mayday.ra.media.type.MediaSession;
import org.mayday.ra.media.type.RelayedSdp;
import org.mayday.sbb.NodeResources;
import org.mayday.sbb.ecscf.media.RelayAccess;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.WaitingStep;
import org.mayday.sbb.proxy.Topology;

/** Takes a callback's speech through the relay, since the handset has the same NAT and codecs as in its own call. */
public final class RelayCallback implements WaitingStep<SipRequest, RelayedSdp> {
    private final NodeResources node;
    private final RelayAccess relay;

    public RelayCallback(NodeResources node, RelayAccess relay) {
        this.node = node;
        this.relay = relay;
    }

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        Optional<Callback> callback =
                relay.isConfigured() ? Callback.in(call.received(), node, topology.snapshot()) : Optional.empty();
        Optional<Psap> psap =
                callback.flatMap(found -> found.psap(topology.snapshot())).filter(Psap::relay);
        if (!psap.isPresent()) {
            return Outcome.goOn(call);
        }
        MediaSession.Family handset = SipUri.parse(callback.get().caller.contact)
                .flatMap(contact -> contact.hostPort().address())
                .map(MediaSession.Family::of)
                .orElse(MediaSession.Family.IP4);
        MediaSession session = MediaSession.between(
                        handset, MediaSession.Family.of(call.received().source()))
                .transcoding(psap.get().codecs(), "");
        return relay.open(call, session, MediaParty.PSAP);
    }

    @Override
    public Class<RelayedSdp> eventType() {
        return RelayedSdp.class;
    }

    @Override
    public Outcome<SipRequest> resume(Call<SipRequest> call, RelayedSdp result, Topology topology) {
        return relay.opened(call, result, this);
    }
}
