package org.mayday.ops.lab;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mayday.ra.diameter.base.DiameterCodec;
import org.mayday.settings.DiameterPeer;

/** A lab peer's Diameter port on loopback. It keeps its number when it is stopped and started again. */
final class DiameterServer {
    private final String host;
    private final Function<Channel, ChannelHandler> application;
    private @Nullable EventLoopGroup thread;
    private int port;

    DiameterServer(String host, Function<Channel, ChannelHandler> application) {
        this.host = host;
        this.application = application;
    }

    void start() {
        thread = new NioEventLoopGroup(1, new DefaultThreadFactory("lab-" + host, true));
        Channel server = new ServerBootstrap()
                .group(thread)
                .channel(NioServerSocketChannel.class)
                .option(ChannelOption.SO_REUSEADDR, true)
                .childHandler(new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        channel.pipeline().addLast(new DiameterCodec(), application.apply(channel));
                    }
                })
                .bind(InetAddress.getLoopbackAddress(), port)
                .syncUninterruptibly()
                .channel();
        port = ((InetSocketAddress) server.localAddress()).getPort();
    }

    void stop() {
        if (thread != null) {
            thread.shutdownGracefully(0, 1, TimeUnit.SECONDS).syncUninterruptibly();
            thread = null;
        }
    }

    DiameterPeer peer() {
        return new DiameterPeer(host, new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
    }
}
