package org.mayday.ra.diameter.base;

import io.netty.bootstrap.Bootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoop;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.socket.nio.NioDatagramChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.resolver.dns.DnsAddressResolverGroup;
import io.netty.resolver.dns.DnsServerAddressStreamProviders;
import io.netty.resolver.dns.SequentialDnsServerAddressStreamProvider;
import java.util.function.Function;
import org.mayday.ra.sip.transport.Tls;
import org.mayday.settings.DiameterPeer;
import org.mayday.settings.NodeSettings;

/** Opens connections to peers: TCP, with TLS before the first message if the peer has it (RFC 6733 13.1). */
final class Connector {
    private static final WriteBufferWaterMark UNSENT_OCTETS = new WriteBufferWaterMark(1 << 19, 1 << 20);

    final EventLoop loop;
    private final Tls tls;
    private final DnsAddressResolverGroup names;

    Connector(EventLoop loop, NodeSettings settings) {
        this.loop = loop;
        tls = new Tls(settings);
        names = new DnsAddressResolverGroup(
                NioDatagramChannel.class,
                settings.dnsServers().isEmpty()
                        ? DnsServerAddressStreamProviders.platformDefault()
                        : new SequentialDnsServerAddressStreamProvider(settings.dnsServers()));
    }

    ChannelFuture connect(DiameterPeer peer, Function<Channel, PeerConnection> connection) {
        Bootstrap bootstrap = new Bootstrap()
                .group(loop)
                .channel(NioSocketChannel.class)
                .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, (int) PeerConnection.HANDSHAKE_WAIT.toMillis())
                .option(ChannelOption.WRITE_BUFFER_WATER_MARK, UNSENT_OCTETS)
                .handler(new ChannelInitializer<Channel>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        if (peer.usesTls()) {
                            channel.pipeline()
                                    .addLast(tls.connecting(
                                            channel, peer.host(), peer.address().getPort()));
                        }
                        channel.pipeline().addLast(new DiameterCodec(), connection.apply(channel));
                    }
                });
        return (peer.address().isUnresolved() ? bootstrap.resolver(names) : bootstrap).connect(peer.address());
    }
}
