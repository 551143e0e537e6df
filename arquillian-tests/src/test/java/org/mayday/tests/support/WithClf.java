package org.mayday.tests.support;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.mayday.ra.diameter.base.Avps;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterCodec;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.settings.DiameterPeer;

/** Gives a test class's node a CLF. Register it in a static field, which JUnit reads before the deployment. */
@SuppressWarnings("FutureReturnValueIgnored")
public final class WithClf implements BeforeEachCallback, AfterAllCallback {
    private static final Origin ORIGIN = new Origin("clf.lab.example", "lab.example");

    private final EventLoopGroup thread = new NioEventLoopGroup(1);
    private final CompletableFuture<DiameterMessage> capabilities = new CompletableFuture<>();
    private final CompletableFuture<DiameterMessage> connected = new CompletableFuture<>();
    public final List<DiameterMessage> queries = new CopyOnWriteArrayList<>();
    private volatile Function<DiameterMessage, Optional<DiameterMessage>> behaviour = query -> Optional.empty();

    public WithClf() {
        Channel server = new ServerBootstrap()
                .group(thread)
                .channel(NioServerSocketChannel.class)
                .childHandler(new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        channel.pipeline().addLast(new DiameterCodec(), new Server());
                    }
                })
                .bind(FlowTest.LOOPBACK, 0)
                .syncUninterruptibly()
                .channel();
        DiameterPeer peer = new DiameterPeer(ORIGIN.host(), (InetSocketAddress) server.localAddress());
        NodeUnderTest.NEXT_SETTINGS.put("e2.peers", peer.toString());
    }

    public DiameterMessage capabilitiesOfNode() {
        return capabilities.join();
    }

    public void answers(int result, Consumer<Avps> content) {
        behaviour = query -> {
            DiameterMessage answer = query.answer(ORIGIN, result);
            content.accept(answer.avps());
            return Optional.of(answer);
        };
    }

    @Override
    public void beforeEach(ExtensionContext context) throws Exception {
        connected.get(1, TimeUnit.MINUTES);
        queries.clear();
        behaviour = query -> Optional.empty();
    }

    @Override
    public void afterAll(ExtensionContext context) {
        thread.shutdownGracefully(0, 1, TimeUnit.SECONDS).syncUninterruptibly();
    }

    private final class Server extends SimpleChannelInboundHandler<DiameterMessage> {
        @Override
        protected void channelRead0(ChannelHandlerContext context, DiameterMessage message) {
            if (!message.isRequest()) {
                connected.complete(message);
            } else if (message.command() == BaseProtocol.CAPABILITIES_EXCHANGE) {
                capabilities.complete(message);
                context.write(message.answer(ORIGIN, BaseProtocol.SUCCESS)
                        .withCapabilities(FlowTest.LOOPBACK, 13_019, 16_777_231));
                // Its answer shows that the node uses the connection.
                context.writeAndFlush(DiameterMessage.peerRequest(BaseProtocol.DEVICE_WATCHDOG, ORIGIN));
            } else if (message.command() == 306) {
                queries.add(message);
                behaviour.apply(message).ifPresent(context::writeAndFlush);
            } else {
                context.writeAndFlush(message.answer(ORIGIN, BaseProtocol.SUCCESS));
            }
        }
    }
}
