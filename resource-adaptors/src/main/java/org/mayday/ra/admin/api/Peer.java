package org.mayday.ra.admin.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.IpLiteral;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.NextHop;
import org.mayday.profiles.rows.Trunk;
import org.mayday.ra.common.Adaptors;
import org.mayday.settings.CoreSettings;
import org.mayday.settings.NodeSettings;

/** A node or PSAP that this one sends to. */
final class Peer {
    static final String PSAP = "psap";

    final String kind;
    final String name;
    final String address;

    private final @Nullable Boolean up;

    private Peer(String kind, String name, String address, Map<String, Boolean> states) {
        up = states.get(address);
        this.kind = kind;
        this.name = name;
        this.address = address;
    }

    static List<Peer> all(NodeSettings settings, Snapshot tables) {
        Map<String, Boolean> states = new HashMap<>();
        Adaptors.all().forEach(adaptor -> states.putAll(adaptor.peers()));
        List<Peer> peers = new ArrayList<>();
        settings.rxPeers().forEach(peer -> peers.add(new Peer("pcrf", peer.host(), peer.toString(), states)));
        settings.cxPeers().forEach(peer -> peers.add(new Peer("hss", peer.host(), peer.toString(), states)));
        settings.e2Peers().forEach(peer -> peers.add(new Peer("clf", peer.host(), peer.toString(), states)));
        CoreSettings core = settings.core();
        core.pcfs().forEach(url -> peers.add(new Peer("pcf", url, url, states)));
        core.bsf().ifPresent(url -> peers.add(new Peer("bsf", url, url, states)));
        core.smfs().forEach(url -> peers.add(new Peer("smf", url, url, states)));
        core.mmes().forEach(url -> peers.add(new Peer("mme", url, url, states)));
        core.amfs().forEach(url -> peers.add(new Peer("amf", url, url, states)));
        settings.media().relays().stream()
                .map(IpLiteral::withPort)
                .forEach(relay -> peers.add(new Peer("relay", relay, relay, states)));
        tables.rows(NextHop.TABLE)
                .all()
                .forEach(hop -> peers.add(new Peer(hop.role().toString(), hop.name(), hop.uri(), states)));
        tables.rows(Trunk.TABLE)
                .all()
                .forEach(trunk -> peers.add(new Peer("trunk", trunk.name(), trunk.uri(), states)));
        tables.psaps().forEach(psap -> peers.add(new Peer(PSAP, psap.name(), psap.uri(), states)));
        return peers;
    }

    /** Empty if it has not been tried, or is not probed, as a PSAP behind a gateway is not. */
    Optional<Boolean> isUp() {
        return Optional.ofNullable(up);
    }
}
