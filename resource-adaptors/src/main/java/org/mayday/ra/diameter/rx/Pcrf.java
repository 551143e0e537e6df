package org.mayday.ra.diameter.rx;

import java.util.function.Consumer;
import org.mayday.ims.EpsIdentities;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.PeerLink;
import org.mayday.ra.diameter.base.Peers;
import org.mayday.settings.DiameterPeer;

/** One PCRF of {@code rx.peers}: its link, and what the operator must know of it. Used on the client's thread. */
final class Pcrf implements PeerLink.Listener {
    private static final String LOST = "mayday.rx.peerLost";
    private static final String NO_IDENTITIES = "mayday.rx.noIdentities";

    private final RxClient client;
    private final Alarms alarms;
    private final PeerLink link;

    private final PendingTerminations pending;

    Pcrf(RxClient client, DiameterPeer peer, Peers peers, Alarms alarms) {
        this.client = client;
        this.alarms = alarms;
        this.link = peers.add(peer, this);
        this.pending = new PendingTerminations(link);
    }

    PeerLink link() {
        return link;
    }

    void sendWhenConnected(DiameterMessage request) {
        pending.add(request);
    }

    /** Notes what it answered when it was asked for a handset's identities. */
    void gave(EpsIdentities identities) {
        if (identities.isEmpty()) {
            alarms.raise(
                    NO_IDENTITIES,
                    link.toString(),
                    "the PCRF " + link + " accepted a request for a handset's identities and gave none",
                    "roamers cannot register here for emergency calls, and unregistered callers have no callback number",
                    "have the PCRF answer AF-Requested-Data (TS 29.214 A.5)");
        } else {
            alarms.clear(NO_IDENTITIES, link.toString());
        }
    }

    @Override
    public void up(PeerLink connected) {
        alarms.peerIs(link.toString(), true);
        alarms.clear(LOST, link.toString());
        client.log("The PCRF " + link + " is connected");
        pending.reconnected();
    }

    @Override
    public void down(PeerLink lost, String cause) {
        alarms.peerIs(link.toString(), false);
        alarms.raise(
                LOST,
                link.toString(),
                "there is no connection to the PCRF " + link + " (" + cause + ")",
                "while no PCRF is connected, emergency calls go on without its identities, location and bearer",
                "check the PCRF, the network and rx.peers; the node keeps trying");
    }

    @Override
    public void serve(DiameterMessage request, Consumer<DiameterMessage> reply) {
        reply.accept(client.serve(request));
    }
}
