package org.mayday.ra.admin;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.impl.transports.JDKTransport;
import io.vertx.core.net.NetServerOptions;
import io.vertx.core.net.SocketAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mayday.ra.common.ConnectionQuota;
import org.mayday.ra.common.ConnectionQuota.Priority;

/**
 * Bounds the admin API's connections, so that they can take neither the descriptors that calls need nor the operator's
 * way in. It is Vert.x's transport because Vert.x itself reports a connection only after its TLS handshake.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for a close.
final class AdminConnections extends JDKTransport {
    private static final int MOST = 128;

    private final ConnectionQuota<Channel> quota = new ConnectionQuota<>(MOST);
    private final Map<SocketAddress, Channel> byPeer = new HashMap<>();
    private final Set<Channel> trusted = new HashSet<>();

    @Override
    public void configure(NetServerOptions options, boolean domainSocket, ServerBootstrap bootstrap) {
        super.configure(options, domainSocket, bootstrap);
        bootstrap.handler(new ChannelInboundHandlerAdapter() {
            @Override
            public void channelRead(ChannelHandlerContext listener, Object accepted) {
                opened((Channel) accepted);
                listener.fireChannelRead(accepted);
            }
        });
    }

    /** A connection that has once shown the token goes last. */
    synchronized void served(HttpServerRequest request, boolean authorized) {
        Channel channel = byPeer.get(request.remoteAddress());
        if (channel != null) {
            if (authorized) {
                trusted.add(channel);
            }
            quota.put(
                    channel,
                    peerOf(channel).getAddress(),
                    trusted.contains(channel) ? Priority.ACCEPTED : Priority.UNACCEPTED,
                    1);
        }
    }

    synchronized void drop(HttpServerRequest request) {
        Optional.ofNullable(byPeer.get(request.remoteAddress())).ifPresent(AdminConnections::cut);
    }

    /** From the socket's end of the pipeline, because Vert.x and TLS would wait for the peer to read. */
    private static void cut(Channel channel) {
        channel.eventLoop().execute(() -> {
            ChannelHandlerContext first = channel.pipeline().firstContext();
            (first == null ? channel : first).close();
        });
    }

    private synchronized void opened(Channel channel) {
        InetSocketAddress peer = peerOf(channel);
        SocketAddress key = convert(peer);
        byPeer.put(key, channel);
        quota.put(channel, peer.getAddress(), Priority.SILENT, 1);
        channel.closeFuture().addListener(done -> closed(key, channel));
        quota.evictFor(channel, AdminConnections::cut);
    }

    private synchronized void closed(SocketAddress key, Channel channel) {
        byPeer.remove(key, channel);
        trusted.remove(channel);
        quota.remove(channel);
    }

    private static InetSocketAddress peerOf(Channel channel) {
        return (InetSocketAddress) channel.remoteAddress();
    }
}
