package org.mayday.ra.diameter.e2;

import io.netty.channel.EventLoopGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.mayday.ra.Alarms;
import org.mayday.ra.OneShotActivities;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.base.Outcome;
import org.mayday.ra.diameter.base.PeerLink;
import org.mayday.ra.diameter.base.PeerSettings;
import org.mayday.settings.DiameterPeer;

/** The P-CSCF's side of e2. The first CLF that is connected gets the query; there is no second try. */
public final class E2Client implements E2Provider {
    private final OneShotActivities activities;
    private final AtomicInteger sessionCount =
            new AtomicInteger(ThreadLocalRandom.current().nextInt());
    private volatile Optional<Connections> connections = Optional.empty();

    public E2Client(OneShotActivities activities) {
        this.activities = activities;
    }

    public void start(List<DiameterPeer> peers, PeerSettings settings, Alarms alarms) {
        connections = Optional.of(new Connections(peers, settings, new Clf(settings.origin(), alarms)));
    }

    public void stop() {
        Optional<Connections> ending = connections;
        connections = Optional.empty();
        ending.ifPresent(each -> PeerLink.stopAll(each.links, each.thread));
    }

    @Override
    public Optional<ClfQuery> lineOf(InetAddress address) {
        return connections.flatMap(current ->
                current.links.stream().filter(PeerLink::isOpen).findFirst().map(link -> ask(current, link, address)));
    }

    private ClfQuery ask(Connections current, PeerLink link, InetAddress address) {
        Pending pending = new Pending(activities.startForCaller(new ClfQuery()));
        String sessionId = current.sessionPrefix + Integer.toUnsignedString(sessionCount.incrementAndGet());
        try {
            current.thread.execute(
                    () -> link.send(E2.query(address, sessionId, current.origin, link.realm()), pending));
        } catch (RejectedExecutionException closed) {
            pending.undelivered("the node is stopping");
        }
        return pending.query;
    }

    private static final class Connections {
        final EventLoopGroup thread = new NioEventLoopGroup(1, new DefaultThreadFactory("mayday-e2"));
        final List<PeerLink> links = new ArrayList<>();
        final Origin origin;
        final String sessionPrefix;

        Connections(List<DiameterPeer> peers, PeerSettings settings, Clf listener) {
            origin = settings.origin();
            sessionPrefix = origin.host() + ";" + Instant.now().getEpochSecond() + ";";
            peers.forEach(peer -> links.add(new PeerLink(peer, settings, thread.next(), listener)));
            links.forEach(PeerLink::start);
        }
    }

    private final class Pending implements Outcome {
        final ClfQuery query;

        Pending(ClfQuery query) {
            this.query = query;
        }

        @Override
        public void answered(DiameterMessage answer) {
            finish(ClfAnswer.of(answer));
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
