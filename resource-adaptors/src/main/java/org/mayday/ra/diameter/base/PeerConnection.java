package org.mayday.ra.diameter.base;

import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.timeout.IdleStateEvent;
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

/** One transport connection to a peer, from its capabilities exchange to its end (RFC 6733 5.3 to 5.5). */
@SuppressWarnings("FutureReturnValueIgnored") // A write that fails closes the channel, which channelInactive reports.
final class PeerConnection extends SimpleChannelInboundHandler<DiameterMessage> {
    private static final int REBOOTING = 0;
    private static final int MOST_PENDING = 10_000;
    private static final long MOST_UNSENT_OCTETS = 4 << 20;
    private static final String DOES_NOT_READ = "it does not read what it is sent";

    private final PeerLink link;
    private final PeerSettings settings;
    private final Channel channel;
    private final Map<Long, Pending> pending = new LinkedHashMap<>();
    private int nextHopByHop = ThreadLocalRandom.current().nextInt();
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

    void send(DiameterMessage request, AnswerHandler outcome) {
        Optional<String> obstacle = obstacle();
        if (obstacle.isPresent()) {
            outcome.undelivered(obstacle.get());
            return;
        }
        request.setHopByHop(nextHopByHop++);
        long id = request.hopByHop();
        Runnable expire = () -> {
            pending.remove(id);
            outcome.timedOut(settings.answerWait);
        };
        Future<?> timer = channel.eventLoop().schedule(expire, settings.answerWait.toMillis(), TimeUnit.MILLISECONDS);
        pending.put(id, new Pending(request.command(), outcome, timer));
        write(request);
    }

    /** Says goodbye, so that the peer does not take the end for a failure. */
    void disconnect() {
        DiameterMessage request = DiameterMessage.peerRequest(BaseProtocol.DISCONNECT_PEER, settings.origin);
        request.avps().add(BaseProtocol.DISCONNECT_CAUSE, REBOOTING);
        send(request, new Step("Disconnect-Peer-Request", answer -> end("this node is stopping")));
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
        InetAddress local = ((InetSocketAddress) channel.localAddress()).getAddress();
        DiameterMessage request = DiameterMessage.peerRequest(BaseProtocol.CAPABILITIES_EXCHANGE, settings.origin)
                .withCapabilities(local, settings.vendor, settings.application);
        send(request, new Step("Capabilities-Exchange-Request", answer -> {
            Optional<String> realm = answer.avps().text(BaseProtocol.ORIGIN_REALM);
            if (answer.isSuccess() && realm.isPresent()) {
                link.opened(this, realm.get());
            } else {
                end("it refused the capabilities of " + settings.origin.host() + " with result " + answer.result());
            }
        }));
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, DiameterMessage message) {
        if (!message.isRequest()) {
            answered(message);
        } else if (!link.isOpen()) {
            end("it sent a request before its capabilities");
        } else if (message.isMalformed()) {
            write(message.refusal(settings.origin));
        } else if (message.command() == BaseProtocol.DEVICE_WATCHDOG) {
            write(message.answer(settings.origin, BaseProtocol.SUCCESS));
        } else if (message.command() == BaseProtocol.DISCONNECT_PEER) {
            write(message.answer(settings.origin, BaseProtocol.SUCCESS));
            end("it asked to disconnect");
        } else if (message.application() != settings.application) {
            boolean base = message.application() == 0;
            write(message.answer(
                    settings.origin, base ? BaseProtocol.COMMAND_UNSUPPORTED : BaseProtocol.APPLICATION_UNSUPPORTED));
        } else {
            link.serve(message, this::write);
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

    /** RFC 3539 3.4: any message counts as a sign of life. */
    @Override
    public void userEventTriggered(ChannelHandlerContext context, Object event) {
        if (event instanceof IdleStateEvent) {
            if (((IdleStateEvent) event).isFirst() && link.isOpen()) {
                send(DiameterMessage.peerRequest(BaseProtocol.DEVICE_WATCHDOG, settings.origin), AnswerHandler.IGNORED);
            } else {
                end("it did not answer the watchdog");
            }
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
        Throwable root = failure.getCause() == null ? failure : failure.getCause();
        end(Objects.toString(root.getMessage(), root.toString()));
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        String cause = endCause == null ? "it closed the connection" : endCause;
        link.closed(cause);
        List<Pending> lost = new ArrayList<>(pending.values());
        pending.clear();
        for (Pending request : lost) {
            request.timer.cancel(false);
            request.outcome.undelivered(cause);
        }
    }

    private void write(DiameterMessage message) {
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
