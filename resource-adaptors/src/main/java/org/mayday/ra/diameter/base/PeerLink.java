package org.mayday.ra.diameter.base;

import io.netty.bootstrap.Bootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoop;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.timeout.IdleStateHandler;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mayday.settings.DiameterPeer;

/**
 * Keeps a connection to one peer, of any application: when it ends, a new one is tried until the link is stopped. This
 * stands in for the peer state machine of jDiameter, which does not come back after a failed watchdog and leaks threads
 * while its peer is down. Unless a method says otherwise it must be called on the link's event loop.
 */
public final class PeerLink {
    private static final WriteBufferWaterMark UNSENT_OCTETS = new WriteBufferWaterMark(1 << 19, 1 << 20);

    /** The application on top of the link. */
    public interface Listener {
        void up(PeerLink link);

        /** Called when a connection ends, and for each attempt that fails. */
        void down(PeerLink link, String cause);

        /** Serves a request of the application. The answer may be given later, on any thread. */
        void serve(DiameterMessage request, Consumer<DiameterMessage> reply);
    }

    private final DiameterPeer peer;
    private final PeerSettings settings;
    private final EventLoop loop;
    private final Listener listener;
    private volatile @Nullable PeerConnection open;
    private String realm = "";
    private boolean stopped;
    private Runnable whenEnded = () -> {};

    PeerLink(DiameterPeer peer, PeerSettings settings, EventLoop loop, Listener listener) {
        this.peer = peer;
        this.settings = settings;
        this.loop = loop;
        this.listener = listener;
    }

    /** May be called on any thread. */
    void start() {
        loop.execute(this::connect);
    }

    /** May be called on any thread. The callback runs once no connection is open. */
    void stop(Runnable ended) {
        loop.execute(() -> {
            stopped = true;
            PeerConnection connection = open;
            if (connection == null) {
                ended.run();
            } else {
                whenEnded = ended;
                connection.disconnect();
            }
        });
    }

    /** May be called on any thread. */
    public boolean isOpen() {
        return open != null;
    }

    /** Whether a request would be sent now. */
    public boolean takesRequests() {
        PeerConnection connection = open;
        return connection != null && !connection.obstacle().isPresent();
    }

    /** The realm that the peer named as its own when it was last connected. */
    public String realm() {
        return realm;
    }

    public void send(DiameterMessage request, AnswerHandler outcome) {
        PeerConnection connection = open;
        if (connection == null) {
            outcome.undelivered("it is not connected");
        } else {
            connection.send(request, outcome);
        }
    }

    void opened(PeerConnection connection, String peerRealm) {
        realm = peerRealm;
        open = connection;
        listener.up(this);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // An attempt reports its own failure.
    void closed(String cause) {
        open = null;
        if (stopped || loop.isShuttingDown()) {
            whenEnded.run();
            return;
        }
        loop.schedule(this::connect, settings.reconnect.toMillis(), TimeUnit.MILLISECONDS);
        listener.down(this, cause);
    }

    void serve(DiameterMessage request, Consumer<DiameterMessage> reply) {
        listener.serve(request, reply);
    }

    private void connect() {
        if (stopped) {
            return;
        }
        ChannelFuture attempt = new Bootstrap()
                .group(loop)
                .channel(NioSocketChannel.class)
                .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, (int) settings.answerWait.toMillis())
                .option(ChannelOption.WRITE_BUFFER_WATER_MARK, UNSENT_OCTETS)
                .handler(new ChannelInitializer<Channel>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        channel.pipeline()
                                .addLast(new DiameterCodec())
                                .addLast(
                                        new IdleStateHandler(settings.watchdog.toMillis(), 0, 0, TimeUnit.MILLISECONDS))
                                .addLast(new PeerConnection(PeerLink.this, settings, channel));
                    }
                })
                .connect(peer.address());
        attempt.addListener(done -> {
            if (!done.isSuccess()) {
                closed(String.valueOf(done.cause().getMessage()).replaceFirst(": \\S*/.*", ""));
            }
        });
    }

    @Override
    public String toString() {
        return peer.toString();
    }
}
