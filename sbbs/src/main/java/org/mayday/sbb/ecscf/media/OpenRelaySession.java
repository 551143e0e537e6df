package org.mayday.sbb.ecscf.media;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.sdp.SdpMedia;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;
import org.mayday.profiles.rows.Psap;
import org.mayday.ra.media.type.MediaParty;
import org.mayday.ra.media.type.MediaSession;
import org.mayday.ra.media.type.RelayedSdp;
import org.mayday.sbb.ecscf.psap.PsapTarget;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.WaitingStep;
import org.mayday.sbb.proxy.Topology;

/** Gives each PSAP with {@code relay} a session of its own, and an offer with the relay's address and its {@code codecs}. */
public final class OpenRelaySession implements WaitingStep<SipRequest, RelayedSdp> {
    private final RelayAccess relay;

    public OpenRelaySession(RelayAccess relay) {
        this.relay = relay;
    }

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        if (!relay.isConfigured() || !call.message().is("INVITE")) {
            return Outcome.goOn(call);
        }
        Optional<Psap> row = call.get(PsapTarget.class).row(topology.snapshot());
        if (!row.map(Psap::relay).orElse(true)) {
            return Outcome.goOn(call);
        }
        String sdp = BodyPart.rawSdpOf(call.message()).orElse("");
        InetAddress handset = SdpMedia.audioOf(sdp)
                .flatMap(SdpMedia::address)
                .orElse(call.received().source());
        MediaSession session = MediaSession.between(
                        MediaSession.Family.of(handset), familyOfPsap(call.message(), row, topology))
                .transcoding(row.map(Psap::codecs).orElse(Collections.emptyList()), sdp);
        return relay.open(call, session, MediaParty.HANDSET);
    }

    /** That of the trunk, the phone, the PSAP or its gateway, whichever is first named by an address; else IPv4. */
    private static MediaSession.Family familyOfPsap(SipRequest invite, Optional<Psap> row, Topology topology) {
        List<String> uris = new ArrayList<>();
        row.flatMap(topology.snapshot()::trunkOf)
                .ifPresent(trunk -> uris.add(trunk.server().toString()));
        uris.add(invite.uri());
        invite.addresses(HeaderName.ROUTE).forEach(route -> uris.add(route.uri()));
        return uris.stream()
                .map(uri -> SipUri.parse(uri).flatMap(sip -> sip.hostPort().address()))
                .filter(Optional::isPresent)
                .findFirst()
                .map(address -> MediaSession.Family.of(address.get()))
                .orElse(MediaSession.Family.IP4);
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
        return relay.opened(call, result, this);
    }
}
