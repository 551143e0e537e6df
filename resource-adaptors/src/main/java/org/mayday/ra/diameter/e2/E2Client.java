package org.mayday.ra.diameter.e2;

import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.common.OneShotActivities;
import org.mayday.ra.diameter.base.AnswerHandler;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.PeerLink;
import org.mayday.ra.diameter.base.PeerSettings;
import org.mayday.ra.diameter.base.Peers;
import org.mayday.ra.diameter.e2.type.ClfAnswer;
import org.mayday.ra.diameter.e2.type.ClfQuery;
import org.mayday.ra.diameter.e2.type.E2Provider;
import org.mayday.settings.DiameterPeer;

/** The P-CSCF's side of e2. The first CLF that is connected gets the query; there is no second try. */
public final class E2Client implements E2Provider {
    private final OneShotActivities activities;
    private volatile Optional<Peers> running = Optional.empty();

    public E2Client(OneShotActivities activities) {
        this.activities = activities;
    }

    public void start(List<DiameterPeer> addresses, PeerSettings settings, Alarms alarms) {
        Peers peers = new Peers("mayday-e2", settings);
        addresses.forEach(peer -> peers.add(peer, new Clf(settings.origin(), alarms)));
        peers.start();
        running = Optional.of(peers);
    }

    public void stop() {
        Optional<Peers> ending = running;
        running = Optional.empty();
        ending.ifPresent(Peers::close);
    }

    @Override
    public Optional<ClfQuery> lineOf(InetAddress address) {
        return running.flatMap(peers -> peers.firstOpen().map(link -> ask(peers, link, address)));
    }

    private ClfQuery ask(Peers peers, PeerLink link, InetAddress address) {
        Pending pending = new Pending(activities.startForCaller(new ClfQuery()));
        if (!peers.run(
                () -> link.send(E2.query(address, peers.newSessionId(), peers.origin(), link.realm()), pending))) {
            pending.undelivered("the node is stopping");
        }
        return pending.query;
    }

    private final class Pending implements AnswerHandler {
        final ClfQuery query;

        Pending(ClfQuery query) {
            this.query = query;
        }

        @Override
        public void answered(DiameterMessage answer) {
            finish(E2Answers.read(answer));
        }

        @Override
        public void undelivered(String cause) {
            finish(ClfAnswer.failure("the CLF is away: " + cause));
        }

        @Override
        public void timedOut(Duration waited) {
            finish(ClfAnswer.failure("the CLF did not answer in " + waited.toMillis() + " ms"));
        }

        private void finish(ClfAnswer answer) {
            activities.finish(query, activities.eventType("e2.ClfAnswer"), answer);
        }
    }
}
