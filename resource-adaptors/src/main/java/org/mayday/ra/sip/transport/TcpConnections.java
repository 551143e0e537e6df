package org.mayday.ra.sip.transport;

import io.netty.bootstrap.Bootstrap;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.Unpooled;
import io.netty.channel.AdaptiveRecvByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.ssl.SslHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.Listener;
import org.mayday.ims.sip.Protection;
import org.mayday.ims.sip.Transport;

/** The node's TCP and TLS listeners and connections, all on one thread. An idle connection stays, as it may be a handset's flow, until the quota is needed for another. */
@SuppressWarnings("FutureReturnValueIgnored") // Every failure closes the channel, and that is watched.
final class TcpConnections {
    private static final int CONNECT_MILLIS = 10_000;
    /** Leaves most of a hop's wait for UDP when a firewall swallows the SYN. */
    private static final int TENTATIVE_CONNECT_MILLIS = 400;
    /** A peer that lets this much pile up has stopped reading. */
    private static final long MOST_UNSENT_OCTETS = 4 << 20;

    /** What a connection may read before the others have their turn. */
    private static final int OCTETS_PER_TURN = 16 << 10;

    private final EventLoopGroup group = new NioEventLoopGroup(1, new DefaultThreadFactory("mayday-sip-tcp", true));
    private final EventLoop loop = group.next();
    private final List<Channel> acceptors = new ArrayList<>();
    private final Map<Flow, Link> links = new ConcurrentHashMap<>();
    /** A connection whose server has shown a certificate for one name does not serve another. */
    private final Map<List<Object>, Link> byServerName = new HashMap<>();

    /** The local addresses of the connections that the node has opened. */
    private final Set<SocketAddress> ownEnds = ConcurrentHashMap.newKeySet();

    private final Tls tls;
    private final Receiver receiver;

    private final ConnectionUsage.Quotas quotas;

    TcpConnections(ConnectionLimits limits, Tls tls, Receiver receiver) {
        this.quotas = new ConnectionUsage.Quotas(limits);
        this.tls = tls;
        this.receiver = receiver;
    }

    void listen(Listener listener) throws IOException {
        ChannelFuture bound = new ServerBootstrap()
                .group(group)
                .channel(NioServerSocketChannel.class)
                .option(ChannelOption.AUTO_READ, false)
                .childOption(ChannelOption.SO_KEEPALIVE, true)
                .childHandler(new ChannelInitializer<SocketChannel>() {
                    @Override
                    protected void initChannel(SocketChannel channel) {
                        accept(listener, channel);
                    }
                })
                .bind(listener.bound())
                .awaitUninterruptibly();
        if (!bound.isSuccess()) {
            throw new IOException(bound.cause().getMessage(), bound.cause());
        }
        acceptors.add(bound.channel());
    }

    private void accept(Listener listener, SocketChannel channel) {
        boolean secure = listener.kind() == Listener.Kind.TLS;
        Flow flow = new Flow(secure ? Transport.TLS : Transport.TCP, listener, channel.remoteAddress());
        if (secure) {
            channel.pipeline().addLast(tls.accepting(channel));
        }
        ConnectionUsage usage =
                new ConnectionUsage(quotas, channel, flow.remote().getAddress(), false);
        frame(channel, secure ? flow.under(Protection.ofNewTlsSession(), flow) : flow, usage);
        adopt(flow, channel.newSucceededFuture(), usage);
    }

    private void frame(Channel channel, Flow flow, ConnectionUsage usage) {
        channel.config()
                .setRecvByteBufAllocator(
                        new AdaptiveRecvByteBufAllocator(64, 4096, OCTETS_PER_TURN).maxMessagesPerRead(1));
        channel.pipeline().addLast(new SipFramer(flow, receiver, usage));
    }

    void start() {
        acceptors.forEach(acceptor -> acceptor.config().setAutoRead(true));
    }

    boolean isReading() {
        return !group.isShuttingDown() && acceptors.stream().allMatch(Channel::isActive);
    }

    boolean isOpen(Flow flow) {
        return links.containsKey(flow);
    }

    boolean isOwnEnd(InetSocketAddress address) {
        return ownEnds.contains(address);
    }

    void send(byte[] octets, Flow flow, SendListener delivery) {
        loop.execute(() -> {
            Link link = linkOf(flow);
            boolean reused = link != null && link.connected.isDone();
            (link != null ? link : connect(flow, delivery)).write(new Unanswered(octets, delivery, reused));
        });
    }

    void closeIfSilent(Flow flow, long millis) {
        loop.execute(() -> {
            Link link = linkOf(flow);
            if (link != null && link.usage.isDead(millis)) {
                link.forget();
                link.usage.evict();
            }
        });
    }

    private @Nullable Link linkOf(Flow flow) {
        return flow.serverName().isPresent() ? byServerName.get(namedKey(flow)) : links.get(flow);
    }

    private Link connect(Flow flow, SendListener delivery) {
        int patience = delivery.isTentative() ? TENTATIVE_CONNECT_MILLIS : CONNECT_MILLIS;
        InetSocketAddress local = flow.listener().bound();
        // A security association covers the protected client port only.
        boolean fixedPort = flow.listener().isIpsec();
        ChannelFuture connected = new Bootstrap()
                .group(group)
                .channel(NioSocketChannel.class)
                .option(ChannelOption.SO_KEEPALIVE, true)
                .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, patience)
                .option(ChannelOption.SO_REUSEADDR, fixedPort)
                .handler(new ChannelInitializer<SocketChannel>() {
                    @Override
                    protected void initChannel(SocketChannel channel) {
                        if (flow.transport() == Transport.TLS) {
                            channel.pipeline().addLast(tls.connecting(channel, flow));
                        }
                    }
                })
                .connect(flow.remote(), fixedPort ? local : new InetSocketAddress(local.getAddress(), 0));
        ConnectionUsage usage =
                new ConnectionUsage(quotas, connected.channel(), flow.remote().getAddress(), true);
        if (connected.channel().isOpen()) {
            // Nothing is read before this thread's next turn.
            frame(connected.channel(), flow, usage);
        }
        connected.addListener(done -> noteOwnEnd(connected));
        return adopt(flow, connected, usage);
    }

    private void noteOwnEnd(ChannelFuture connected) {
        if (connected.isSuccess()) {
            SocketAddress end = connected.channel().localAddress();
            ownEnds.add(end);
            connected.channel().closeFuture().addListener(closed -> ownEnds.remove(end));
        }
    }

    private Link adopt(Flow flow, ChannelFuture connected, ConnectionUsage usage) {
        Link link = new Link(flow, connected, usage);
        usage.begin();
        links.put(flow, link);
        flow.serverName().ifPresent(name -> byServerName.put(namedKey(flow), link));
        connected.channel().closeFuture().addListener(closed -> link.closed());
        return link;
    }

    private static List<Object> namedKey(Flow flow) {
        return Arrays.asList(flow, flow.serverName());
    }

    void close() {
        group.shutdownGracefully(0, 2, TimeUnit.SECONDS).awaitUninterruptibly(5, TimeUnit.SECONDS);
    }

    /** One connection, with the requests that would be lost with it. */
    private final class Link {
        private final Flow flow;
        private final ChannelFuture connected;
        private final Deque<Unanswered> unanswered = new ArrayDeque<>();

        private final ConnectionUsage usage;

        Link(Flow flow, ChannelFuture connected, ConnectionUsage usage) {
            this.usage = usage;
            this.flow = flow;
            this.connected = connected;
        }

        void write(Unanswered message) {
            connected.addListener(done -> {
                if (!done.isSuccess()) {
                    forget();
                    message.delivery.failed(String.valueOf(done.cause().getMessage()));
                    return;
                }
                unanswered.removeIf(earlier -> !earlier.delivery.awaitsAnswer());
                if (message.delivery != SendListener.UNWATCHED) {
                    unanswered.add(message);
                    usage.awaitAnswer();
                }
                connected
                        .channel()
                        .writeAndFlush(Unpooled.wrappedBuffer(message.octets))
                        .addListener(written -> usage.sent(message.octets));
            });
            // Last, so that the message is known if this closes the connection.
            usage.queued(message.octets);
            if (usage.unsent() > MOST_UNSENT_OCTETS) {
                usage.evict();
            }
        }

        private void forget() {
            usage.end();
            links.remove(flow, this);
            byServerName.remove(namedKey(flow), this);
        }

        private String causeOfClose() {
            SslHandler secure = connected.channel().pipeline().get(SslHandler.class);
            Throwable refusal = secure == null ? null : secure.handshakeFuture().cause();
            return refusal == null ? "the connection was closed" : "TLS failed: " + refusal.getMessage();
        }

        void closed() {
            forget();
            for (Unanswered message : unanswered) {
                // A peer that has restarted resets its old connection at the first write.
                if (message.onReusedConnection && message.delivery.awaitsAnswer() && !group.isShuttingDown()) {
                    send(message.octets, flow, message.delivery);
                } else {
                    message.delivery.failed(causeOfClose());
                }
            }
        }
    }

    private static final class Unanswered {
        private final byte[] octets;
        private final SendListener delivery;
        private final boolean onReusedConnection;

        Unanswered(byte[] octets, SendListener delivery, boolean onReusedConnection) {
            this.octets = octets;
            this.delivery = delivery;
            this.onReusedConnection = onReusedConnection;
        }
    }
}
