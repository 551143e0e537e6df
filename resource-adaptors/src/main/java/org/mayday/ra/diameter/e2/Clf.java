package org.mayday.ra.diameter.e2;

import java.util.function.Consumer;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.base.PeerLink;

/** The alarm of each CLF of {@code e2.peers}. No events are subscribed to, so a CLF has nothing to ask. */
final class Clf implements PeerLink.Listener {
    private static final String LOST = "mayday.e2.peerLost";

    private final Origin origin;
    private final Alarms alarms;

    Clf(Origin origin, Alarms alarms) {
        this.origin = origin;
        this.alarms = alarms;
    }

    @Override
    public void up(PeerLink link) {
        alarms.clear(LOST, link.toString());
    }

    @Override
    public void down(PeerLink link, String cause) {
        alarms.raise(
                LOST,
                link.toString(),
                "there is no connection to the CLF " + link + " (" + cause + ")",
                "while no CLF is connected, fixed lines register by digest alone",
                "check the CLF, the network and e2.peers; the node keeps trying");
    }

    @Override
    public void serve(DiameterMessage request, Consumer<DiameterMessage> reply) {
        reply.accept(request.answer(origin, BaseProtocol.COMMAND_UNSUPPORTED));
    }
}
