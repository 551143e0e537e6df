package org.mayday.ra.diameter.base;

import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.mayday.settings.DiameterPeer;

/** The node's links, one to each peer (RFC 6733 2.1), the thread that serves them, and its Session-Ids. */
public final class Peers implements AutoCloseable {
    private static final int GOODBYE_SECONDS = 1;

    private final EventLoopGroup thread = new NioEventLoopGroup(1, new DefaultThreadFactory("mayday-diameter"));
    private final Connector connector;
    private final PeerSettings settings;
    private final List<PeerLink> links = new CopyOnWriteArrayList<>();
    private final String sessionPrefix;

    /** The random start keeps apart nodes that were given one identity. */
    private final AtomicInteger sessionCount =
            new AtomicInteger(ThreadLocalRandom.current().nextInt());

    public Peers(PeerSettings settings) {
        this.connector = new Connector(thread.next(), settings.node);
        this.settings = settings;
        this.sessionPrefix = settings.origin.host() + ";" + Instant.now().getEpochSecond() + ";";
    }

    /** The link to that peer, which is made if no other application has one. */
    PeerLink add(DiameterPeer peer, Application application, PeerLink.Listener listener) {
        for (PeerLink link : links) {
            if (link.toString().equalsIgnoreCase(peer.toString())) {
                link.add(application, listener);
                return link;
            }
        }
        return addAlone(peer, application, listener);
    }

    /** A new link. */
    PeerLink addAlone(DiameterPeer peer, Application application, PeerLink.Listener listener) {
        PeerLink link = new PeerLink(peer, settings, connector);
        link.add(application, listener);
        links.add(link);
        return link;
    }

    void remove(PeerLink link) {
        links.remove(link);
        link.stop(() -> {});
    }

    /** Once every application has named its peers, so that each CER is complete. */
    public void start() {
        links.forEach(link -> run(link::connect));
    }

    public Origin origin() {
        return settings.origin;
    }

    /** RFC 6733 8.8. */
    public String newSessionId() {
        return sessionPrefix + Integer.toUnsignedString(sessionCount.incrementAndGet());
    }

    public EventLoop loop() {
        return connector.loop;
    }

    /** Runs a task on the links' thread; false if that has ended. */
    public boolean run(Runnable task) {
        try {
            loop().execute(task);
            return true;
        } catch (RejectedExecutionException closed) {
            return false;
        }
    }

    /** Disconnects from all peers, waiting a second at most, and ends their thread. */
    @Override
    public void close() {
        if (thread.isShuttingDown()) {
            return;
        }
        List<PeerLink> last = new ArrayList<>(links);
        CountDownLatch connected = new CountDownLatch(last.size());
        last.forEach(link -> run(() -> link.stop(connected::countDown)));
        boolean parted = false;
        try {
            parted = connected.await(GOODBYE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        thread.shutdownGracefully(0, parted ? GOODBYE_SECONDS : 0, TimeUnit.SECONDS)
                .awaitUninterruptibly();
    }
}
