package org.mayday.ra.diameter.e2;

import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.common.OneShotActivities;
import org.mayday.ra.diameter.base.Application;
import org.mayday.ra.diameter.base.AvpType;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.Delivery;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.PeerAlarms;
import org.mayday.ra.diameter.base.PeerGroup;
import org.mayday.ra.diameter.base.Peers;
import org.mayday.ra.diameter.base.Server;
import org.mayday.ra.diameter.e2.type.ClfAnswer;
import org.mayday.ra.diameter.e2.type.ClfQuery;
import org.mayday.ra.diameter.e2.type.E2Provider;
import org.mayday.settings.DiameterPeer;

/** The P-CSCF's side of e2. No events are subscribed to, so a CLF has nothing to ask. */
public final class E2Client implements E2Provider {
    private final OneShotActivities activities;
    private volatile @Nullable Clfs running;

    public E2Client(OneShotActivities activities) {
        this.activities = activities;
    }

    /** Adds the CLFs to the peers. */
    public void start(
            Peers peers, List<DiameterPeer> addresses, Duration answerWait, Alarms alarms, Consumer<String> log) {
        running = new Clfs(peers, addresses, answerWait, alarms, log);
    }

    public void stop() {
        running = null;
    }

    @Override
    public Optional<ClfQuery> lineOf(InetAddress address) {
        return Optional.ofNullable(running)
                .filter(clfs -> clfs.group.isConnected())
                .map(clfs -> ask(clfs.peers, clfs.group, address));
    }

    private ClfQuery ask(Peers peers, PeerGroup clfs, InetAddress address) {
        Pending pending = new Pending(activities.startForCaller(new ClfQuery()));
        String sessionId = peers.newSessionId();
        if (!peers.run(() -> clfs.send(() -> E2.query(address, sessionId, peers.origin()), pending))) {
            pending.failed("is not asked while the node is stopping");
        }
        return pending.query;
    }

    private static final class Clfs extends PeerAlarms {
        final Peers peers;
        final PeerGroup group;

        Clfs(Peers peers, List<DiameterPeer> addresses, Duration answerWait, Alarms alarms, Consumer<String> log) {
            super("mayday.e2.peerLost", "e2.peers", "CLF", "fixed lines register by digest alone", alarms, log);
            this.peers = peers;
            Application e2 = new Application(AvpType.VENDOR_ETSI, E2.APPLICATION, answerWait);
            group = new PeerGroup(peers, e2, addresses, Optional.empty(), this);
        }

        @Override
        public void serve(DiameterMessage request, Consumer<DiameterMessage> reply) {
            reply.accept(request.answer(peers.origin(), BaseProtocol.COMMAND_UNSUPPORTED));
        }
    }

    private final class Pending implements Delivery.Outcome {
        final ClfQuery query;

        Pending(ClfQuery query) {
            this.query = query;
        }

        @Override
        public void answered(DiameterMessage answer, Server server) {
            finish(E2Answers.read(answer));
        }

        @Override
        public void failed(String cause) {
            finish(ClfAnswer.failure("the CLF " + cause));
        }

        private void finish(ClfAnswer answer) {
            activities.finish(query, activities.eventType("e2.ClfAnswer"), answer);
        }
    }
}
