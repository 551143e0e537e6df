package org.mayday.ra.diameter.base;

import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.mayday.settings.DiameterPeer;

/** The links to the peers of one application, the thread that serves them, and its Session-Ids. */
public final class Peers implements AutoCloseable {
    private static final int GOODBYE_SECONDS = 1;

    private final EventLoopGroup thread;
    private final EventLoop loop;
    private final PeerSettings settings;
    private final List<PeerLink> links = new ArrayList<>();
    private final String sessionPrefix;

    /** The random start keeps apart nodes that were given one identity. */
    private final AtomicInteger sessionCount =
            new AtomicInteger(ThreadLocalRandom.current().nextInt());

    public Peers(String threadName, PeerSettings settings) {
        this.thread = new NioEventLoopGroup(1, new DefaultThreadFactory(threadName));
        this.loop = thread.next();
        this.settings = settings;
        this.sessionPrefix = settings.origin.host() + ";" + Instant.now().getEpochSecond() + ";";
    }

    /** In the order of preference, and before {@link #start}. */
    public PeerLink add(DiameterPeer peer, PeerLink.Listener listener) {
        PeerLink link = new PeerLink(peer, settings, loop, listener);
        links.add(link);
        return link;
    }

    public void start() {
        links.forEach(PeerLink::start);
    }

    public List<PeerLink> links() {
        return links;
    }

    public Optional<PeerLink> firstOpen() {
        return links.stream().filter(PeerLink::isOpen).findFirst();
    }

    public Origin origin() {
        return settings.origin;
    }

    /** RFC 6733 8.8. */
    public String newSessionId() {
        return sessionPrefix + Integer.toUnsignedString(sessionCount.incrementAndGet());
    }

    public EventLoop loop() {
        return loop;
    }

    /** Runs a task on the links' thread; false if that has ended. */
    public boolean run(Runnable task) {
        try {
            loop.execute(task);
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
        CountDownLatch connected = new CountDownLatch(links.size());
        links.forEach(link -> link.stop(connected::countDown));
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
