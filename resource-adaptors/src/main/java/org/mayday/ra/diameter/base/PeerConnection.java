package org.mayday.ra.diameter.base;

import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mayday.ra.records.TraceLink;
import org.mayday.ra.records.trace.TracedMessage;

/** One transport connection to a peer, from its capabilities exchange to its end (RFC 6733 5.3 to 5.5). */
@SuppressWarnings("FutureReturnValueIgnored") // A write that fails closes the channel, which channelInactive reports.
final class PeerConnection extends SimpleChannelInboundHandler<DiameterMessage> implements Watchdog.Actions {
    static final Duration HANDSHAKE_WAIT = Duration.ofSeconds(5);

    private static final int REBOOTING = 0;
    private static final int MOST_PENDING = 10_000;
    private static final long MOST_UNSENT_OCTETS = 4 << 20;
    private static final String DOES_NOT_READ = "it does not read what it is sent";
    private static final String SILENT = "it did not answer the watchdog";

    private final PeerLink link;
    private final PeerSettings settings;
    private final Channel channel;
    private final TraceLink traces = new TraceLink();
    private final Watchdog watchdog = new Watchdog(this);
    private final Map<Long, Pending> pending = new LinkedHashMap<>();
    private int nextHopByHop = ThreadLocalRandom.current().nextInt();

    /** Null until the capabilities are exchanged. */
    private @Nullable Future<?> watchdogTimer;

    private long watchdogDeadline;
    private volatile @Nullable String endCause;

    PeerConnection(PeerLink link, PeerSettings settings, Channel channel) {
        super(DiameterMessage.class);
        this.link = link;
        this.settings = settings;
        this.channel = channel;
    }

    /** Why a request cannot be sent now. */
    Optional<String> obstacle() {
        if (!channel.isActive()) {
            return Optional.of("the connection has ended");
        }
        if (!channel.isWritable()) {
            return Optional.of(DOES_NOT_READ);
        }
        return pending.size() < MOST_PENDING ? Optional.empty() : Optional.of("too many requests await its answer");
    }

    void send(DiameterMessage request, Duration wait, AnswerHandler outcome) {
        Optional<String> obstacle = obstacle();
        if (obstacle.isPresent()) {
            outcome.undelivered(obstacle.get());
            return;
        }
        request.setHopByHop(nextHopByHop++);
        long id = request.hopByHop();
        Runnable expire = () -> {
            pending.remove(id);
            outcome.timedOut(wait);
        };
        Future<?> timer = channel.eventLoop().schedule(expire, wait.toMillis(), TimeUnit.MILLISECONDS);
        pending.put(id, new Pending(request.command(), outcome, timer));
        write(request);
    }

    /** Says goodbye, so that the peer does not take the end for a failure. */
    void disconnect() {
        DiameterMessage request = DiameterMessage.peerRequest(BaseProtocol.DISCONNECT_PEER, settings.origin);
        request.avps().add(BaseProtocol.DISCONNECT_CAUSE, REBOOTING);
        send(request, HANDSHAKE_WAIT, new Step("Disconnect-Peer-Request", answer -> end("this node is stopping")));
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
        InetAddress local = ((InetSocketAddress) channel.localAddress()).getAddress();
        DiameterMessage request = DiameterMessage.peerRequest(BaseProtocol.CAPABILITIES_EXCHANGE, settings.origin)
                .withCapabilities(local, link.applications());
        send(request, HANDSHAKE_WAIT, new Step("Capabilities-Exchange-Request", answer -> {
            Capabilities capabilities = new Capabilities(answer);
            link.introduced(capabilities, local);
            if (answer.isSuccess() && !capabilities.realm.isEmpty()) {
                restartWatchdog();
                awaitWatchdog();
                watchdog.start(link.wasOpen());
            } else {
                end("it refused the capabilities of " + settings.origin.host() + " with result " + answer.result());
            }
        }));
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, DiameterMessage message) {
        trace(message, false);
        if (watchdogTimer != null && channel.isActive()) {
            restartWatchdog();
            watchdog.received(!message.isRequest() && message.command() == BaseProtocol.DEVICE_WATCHDOG);
        }
        if (!message.isRequest()) {
            answered(message);
        } else if (watchdogTimer == null) {
            end("it sent a request before its capabilities");
        } else if (message.isMalformed()) {
            write(message.refusal(settings.origin));
        } else if (message.command() == BaseProtocol.DEVICE_WATCHDOG) {
            write(message.answer(settings.origin, BaseProtocol.SUCCESS));
        } else if (message.command() == BaseProtocol.DISCONNECT_PEER) {
            write(message.answer(settings.origin, BaseProtocol.SUCCESS));
            end("it asked to disconnect");
        } else if (!link.serve(message, this::write)) {
            boolean base = message.application() == 0;
            write(message.answer(
                    settings.origin, base ? BaseProtocol.COMMAND_UNSUPPORTED : BaseProtocol.APPLICATION_UNSUPPORTED));
        }
    }

    /** An answer that nobody waits for is dropped (RFC 6733 6.2). */
    private void answered(DiameterMessage answer) {
        Pending request = pending.remove(answer.hopByHop());
        if (request == null) {
            return;
        }
        request.timer.cancel(false);
        if (answer.isMalformed() || answer.command() != request.command) {
            request.outcome.undelivered("its answer was malformed");
        } else {
            request.outcome.answered(answer);
        }
    }

    private void restartWatchdog() {
        watchdogDeadline = System.nanoTime() + Watchdog.intervalNanos(settings.watchdog);
    }

    private void awaitWatchdog() {
        watchdogTimer = channel.eventLoop()
                .schedule(this::checkWatchdog, watchdogDeadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    }

    private void checkWatchdog() {
        boolean expired = System.nanoTime() - watchdogDeadline >= 0;
        if (expired) {
            restartWatchdog();
        }
        awaitWatchdog();
        if (expired) {
            watchdog.expired();
        }
    }

    @Override
    public void sendWatchdog() {
        DiameterMessage request = DiameterMessage.peerRequest(BaseProtocol.DEVICE_WATCHDOG, settings.origin);
        request.setHopByHop(nextHopByHop++);
        write(request);
    }

    @Override
    public void failBack() {
        link.opened(this);
    }

    @Override
    public void failOver() {
        link.lost(SILENT);
        abandonPending(SILENT);
    }

    @Override
    public void close() {
        end(SILENT);
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
        Throwable root = failure.getCause() == null ? failure : failure.getCause();
        end(Objects.toString(root.getMessage(), root.toString()));
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        String cause = endCause == null ? "it closed the connection" : endCause;
        if (watchdogTimer != null) {
            watchdogTimer.cancel(false);
        }
        link.closed(cause);
        abandonPending(cause);
    }

    private void abandonPending(String cause) {
        List<Pending> lost = new ArrayList<>(pending.values());
        pending.clear();
        for (Pending request : lost) {
            request.timer.cancel(false);
            request.outcome.undelivered(cause);
        }
    }

    private void trace(DiameterMessage message, boolean sent) {
        InetSocketAddress local = (InetSocketAddress) channel.localAddress();
        InetSocketAddress remote = (InetSocketAddress) channel.remoteAddress();
        if (message.application() != 0 && !message.isMalformed() && local != null && remote != null) {
            traces.add(
                    message.sessionId(),
                    () -> new TracedMessage(TracedMessage.Protocol.DIAMETER, local, remote, sent, message.encode()));
        }
    }

    private void write(DiameterMessage message) {
        trace(message, true);
        channel.writeAndFlush(message).addListener(ChannelFutureListener.FIRE_EXCEPTION_ON_FAILURE);
        if (channel.isActive() && channel.bytesBeforeWritable() > MOST_UNSENT_OCTETS) {
            end(DOES_NOT_READ);
        }
    }

    /** May be called on any thread. */
    private void end(String cause) {
        if (endCause == null) {
            endCause = cause;
        }
        channel.close();
    }

    private static final class Pending {
        final AnswerHandler outcome;
        final Future<?> timer;

        final int command;

        Pending(int command, AnswerHandler outcome, Future<?> timer) {
            this.command = command;
            this.outcome = outcome;
            this.timer = timer;
        }
    }

    /** A request without whose answer the connection ends. */
    private final class Step implements AnswerHandler {
        private final String name;
        private final Consumer<DiameterMessage> next;

        Step(String name, Consumer<DiameterMessage> next) {
            this.name = name;
            this.next = next;
        }

        @Override
        public void answered(DiameterMessage answer) {
            next.accept(answer);
        }

        @Override
        public void undelivered(String cause) {
            end(cause);
        }

        @Override
        public void timedOut(Duration waited) {
            end("it did not answer the " + name);
        }
    }
}
