package org.mayday.ra.sip.warmup;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import javax.slee.facilities.Tracer;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.Listener;
import org.mayday.ims.sip.MalformedSipException;
import org.mayday.ims.sip.Transport;
import org.mayday.profiles.model.Snapshot;

/**
 * Places test calls through the node's own socket until it takes them quickly. They are routed by tables of their own, and
 * reach no peer. Real calls are served meanwhile.
 */
public final class WarmUp implements AutoCloseable {
    private static final int CALLS_PER_ROUND = 50;
    /** With the handset and the PSAP in the same process, and the compiler at its busiest. */
    private static final int ENOUGH_CALLS_PER_SECOND = 250;

    private static final Duration POLL = Duration.ofMillis(10);

    private final Thread thread = new Thread(this::run, "mayday-warm-up");
    private final List<Listener> listeners;
    private final Duration longest;
    private final Predicate<Role> hasStarted;
    private final Tracer tracer;
    private volatile @Nullable WarmUpCalls calls;
    private volatile Snapshot tables = Snapshot.EMPTY;
    private volatile boolean closed;

    public WarmUp(List<Listener> listeners, Duration longest, Predicate<Role> hasStarted, Tracer tracer) {
        this.listeners = listeners;
        this.longest = longest;
        this.hasStarted = hasStarted;
        this.tracer = tracer;
    }

    public void start() {
        if (!longest.isZero() && entry().isPresent()) {
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Why the node is not yet healthy, if this is the cause. */
    public Optional<String> fault() {
        return thread.isAlive() ? Optional.of("the node is warming up") : Optional.empty();
    }

    /** No other host can send from an address of this one, and no other program from this port. */
    public boolean isSenderOn(Flow flow) {
        WarmUpCalls current = calls;
        return current != null
                && flow.transport() == Transport.UDP
                && current.address().equals(flow.remote());
    }

    public Snapshot tables() {
        return tables;
    }

    /** Where an emergency call comes in. An S-CSCF alone has no such socket. */
    private Optional<Listener> entry() {
        return plain(Role.PCSCF).isPresent() ? plain(Role.PCSCF) : plain(Role.ECSCF);
    }

    private Optional<Listener> plain(Role role) {
        return listeners.stream()
                .filter(each -> each.role() == role && each.kind() == Listener.Kind.PLAIN)
                .findFirst();
    }

    private void run() {
        Listener entry = entry().orElseThrow(IllegalStateException::new);
        try (WarmUpCalls opened = new WarmUpCalls(reachable(entry.bound()))) {
            tables = opened.tables(plain(Role.ECSCF).isPresent());
            calls = opened;
            while (!closed && !hasStarted.test(entry.role())) {
                LockSupport.parkNanos(POLL.toNanos());
            }
            if (!closed) {
                callUntilQuick(opened);
            }
        } catch (IOException | MalformedSipException failure) {
            if (!closed) {
                tracer.warning("The warm-up has ended early, so the first calls may be slow: " + failure.getMessage());
            }
        } finally {
            calls = null;
        }
    }

    private static InetSocketAddress reachable(InetSocketAddress bound) throws UnknownHostException {
        if (!bound.getAddress().isAnyLocalAddress()) {
            return bound;
        }
        String loopback = bound.getAddress() instanceof Inet6Address ? "::1" : "127.0.0.1";
        return new InetSocketAddress(InetAddress.getByName(loopback), bound.getPort());
    }

    private void callUntilQuick(WarmUpCalls opened) throws IOException, MalformedSipException {
        long begun = System.nanoTime();
        long rate = 0;
        int placed = 0;
        while (rate < ENOUGH_CALLS_PER_SECOND && System.nanoTime() - begun < longest.toNanos()) {
            long roundBegun = System.nanoTime();
            opened.place(CALLS_PER_ROUND);
            placed += CALLS_PER_ROUND;
            rate = TimeUnit.SECONDS.toNanos(CALLS_PER_ROUND) / (System.nanoTime() - roundBegun);
        }
        long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - begun);
        tracer.info("Warmed up with " + placed + " calls in " + millis + " ms, the last at " + rate + " a second");
    }

    @Override
    public void close() {
        closed = true;
        WarmUpCalls current = calls;
        if (current != null) {
            current.close();
        }
    }
}
