package org.mayday.ra.media;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.nio.NioDatagramChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import io.vertx.core.json.JsonObject;
import java.net.Inet6Address;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Syntax;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.records.TraceLink;
import org.mayday.ra.records.trace.TracedMessage;

/** Sends commands over UDP, and repeats each under its cookie until it is answered. All but close run on its thread. */
@SuppressWarnings("FutureReturnValueIgnored") // A datagram that cannot be sent is one that gets no answer.
final class NgSocket implements AutoCloseable {
    private static final int TRANSMISSIONS = 3;
    private static final int MOST_PENDING = 20_000;
    private static final int LARGEST_DATAGRAM = 65_535;
    private static final int RECEIVE_BUFFER = 4 << 20;

    private final EventLoopGroup thread = new NioEventLoopGroup(1, new DefaultThreadFactory("mayday-media"));
    private final Map<String, Pending> pending = new HashMap<>();
    private final Channel channel;
    private final TraceLink traces = new TraceLink();
    private final Alarms alarms;

    NgSocket(Alarms alarms) {
        this.alarms = alarms;
        channel = new Bootstrap()
                .group(thread)
                .channel(NioDatagramChannel.class)
                .option(ChannelOption.SO_RCVBUF, RECEIVE_BUFFER)
                .option(ChannelOption.RCVBUF_ALLOCATOR, new FixedRecvByteBufAllocator(LARGEST_DATAGRAM))
                .handler(new Replies())
                .bind(0)
                .syncUninterruptibly()
                .channel();
    }

    EventLoop loop() {
        return channel.eventLoop();
    }

    /** The consumer is called exactly once. */
    void send(InetSocketAddress relay, JsonObject command, int waitMillis, Consumer<NgReply> consumer) {
        if (pending.size() >= MOST_PENDING) {
            consumer.accept(NgReply.none("was not asked, as too many commands wait"));
            return;
        }
        Pending request = new Pending(relay, command, waitMillis, consumer);
        pending.put(request.cookie, request);
        request.transmit();
    }

    @Override
    public void close() {
        thread.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly();
    }

    private final class Replies extends SimpleChannelInboundHandler<DatagramPacket> {
        @Override
        protected void channelRead0(ChannelHandlerContext context, DatagramPacket packet) {
            byte[] datagram = ByteBufUtil.getBytes(packet.content());
            int space = Math.max(packet.content().bytesBefore((byte) ' '), 0);
            Pending request = pending.get(new String(datagram, 0, space, StandardCharsets.ISO_8859_1));
            if (request != null && request.relay.equals(packet.sender())) {
                request.trace(datagram, false);
                request.finish(NgReply.read(datagram, space + 1));
            }
        }
    }

    private final class Pending {
        /** The relay answers a known cookie from its cache, so each command has a new one. */
        final String cookie = Syntax.uniqueToken();

        final InetSocketAddress relay;
        private final byte[] command;
        private final String traced;
        private final int waitMillis;
        private final Consumer<NgReply> consumer;
        private int sent;
        private @Nullable ScheduledFuture<?> timer;

        Pending(InetSocketAddress relay, JsonObject command, int waitMillis, Consumer<NgReply> consumer) {
            this.relay = relay;
            this.command = Bencode.encode(command);
            // Its polls of the packet counts would fill the trace.
            traced = command.getString("command").equals("query") ? "" : command.getString("call-id", "");
            this.waitMillis = waitMillis;
            this.consumer = consumer;
        }

        void transmit() {
            if (sent++ == TRANSMISSIONS) {
                finish(NgReply.none("did not answer within " + waitMillis + " ms"));
                return;
            }
            byte[] prefix = (cookie + ' ').getBytes(StandardCharsets.ISO_8859_1);
            trace(command, true);
            channel.writeAndFlush(new DatagramPacket(Unpooled.wrappedBuffer(prefix, command), relay));
            timer = loop().schedule(this::transmit, waitMillis * 1000L / TRANSMISSIONS, TimeUnit.MICROSECONDS);
        }

        void trace(byte[] octets, boolean outgoing) {
            InetSocketAddress local = new InetSocketAddress(
                    relay.getAddress() instanceof Inet6Address ? "::" : "0.0.0.0",
                    ((InetSocketAddress) channel.localAddress()).getPort());
            traces.add(traced, () -> new TracedMessage(TracedMessage.Protocol.RELAY, local, relay, outgoing, octets));
        }

        void finish(NgReply reply) {
            pending.remove(cookie);
            if (timer != null) {
                timer.cancel(false);
            }
            alarms.guarded("the media adaptor", () -> consumer.accept(reply)).run();
        }
    }
}
