package org.mayday.ra.diameter.base;

import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import java.net.InetAddress;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.IpLiteral;
import org.mayday.settings.DiameterPeer;

/**
 * Keeps the one connection to a peer, for all applications that use it: when it ends, a new one is tried until the
 * link is stopped.
 *
 * <p>This stands in for the peer state machine of jDiameter, which does not come back after a failed watchdog and leaks
 * threads while its peer is down. Unless a method says otherwise it must be called on the link's event loop.
 */
public final class PeerLink {
    /** An application on top of the link. */
    public interface Listener {
        void up(PeerLink link);

        /** Called when a connection ends or fails its watchdog, and for each attempt that fails. */
        void down(PeerLink link, String cause);

        /** Serves a request of the application. The answer may be given later, on any thread. */
        void serve(DiameterMessage request, Consumer<DiameterMessage> reply);
    }

    private final DiameterPeer peer;
    private final PeerSettings settings;
    private final Connector connector;
    private final Map<Application, Listener> listeners = new LinkedHashMap<>();
    private volatile @Nullable PeerConnection open;
    private volatile @Nullable Capabilities capabilities;
    private volatile @Nullable InetAddress localAddress;
    private @Nullable Channel channel;
    private boolean wasOpen;
    private boolean stopped;
    private Runnable whenEnded = () -> {};

    PeerLink(DiameterPeer peer, PeerSettings settings, Connector connector) {
        this.peer = peer;
        this.settings = settings;
        this.connector = connector;
    }

    /** Before the link is started. */
    void add(Application application, Listener listener) {
        listeners.put(application, listener);
    }

    /** The callback runs once no connection is open. */
    @SuppressWarnings("FutureReturnValueIgnored") // Closing cannot fail.
    void stop(Runnable ended) {
        stopped = true;
        PeerConnection connection = open;
        if (connection != null) {
            whenEnded = ended;
            connection.disconnect();
            return;
        }
        if (channel != null) {
            channel.close();
        }
        ended.run();
    }

    /** May be called on any thread. */
    public DiameterPeer peer() {
        return peer;
    }

    /** May be called on any thread. */
    public boolean isOpen() {
        return open != null;
    }

    /** The peer's last CEA, which may be a refusal. May be called on any thread. */
    public Optional<Capabilities> capabilities() {
        return Optional.ofNullable(capabilities);
    }

    /** What the operator should do about a link that is down. May be called on any thread. */
    public String remedy(String setting) {
        InetAddress local = localAddress;
        if (local == null
                || !capabilities()
                        .filter(said -> said.result == BaseProtocol.UNKNOWN_PEER)
                        .isPresent()) {
            return "check the peer, the network and " + setting + "; the node keeps trying";
        }
        return "make the peer accept this node; for freeDiameter and Open5GS, add to its configuration: ConnectPeer = \""
                + settings.origin.host() + "\" { ConnectTo = \"" + IpLiteral.format(local) + "\"; "
                + (peer.usesTls() ? "" : "No_TLS; ") + "};";
    }

    /** Why a request would not be sent now. */
    Optional<String> obstacle() {
        PeerConnection connection = open;
        return connection == null ? Optional.of("it is not connected") : connection.obstacle();
    }

    /** The name that the peer has given itself, or else the one that it was given. */
    String host() {
        return capabilities().map(said -> said.host).orElse(peer.host());
    }

    void send(DiameterMessage request, Duration wait, AnswerHandler outcome) {
        PeerConnection connection = open;
        if (connection == null) {
            outcome.undelivered("it is not connected");
        } else {
            connection.send(request, wait, outcome);
        }
    }

    Set<Application> applications() {
        return listeners.keySet();
    }

    boolean wasOpen() {
        return wasOpen;
    }

    void introduced(Capabilities said, InetAddress local) {
        capabilities = said;
        localAddress = local;
    }

    void opened(PeerConnection connection) {
        open = connection;
        wasOpen = true;
        listeners.values().forEach(listener -> listener.up(this));
    }

    void lost(String cause) {
        open = null;
        listeners.values().forEach(listener -> listener.down(this, cause));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // An attempt reports its own failure.
    void closed(String cause) {
        open = null;
        if (stopped || connector.loop.isShuttingDown()) {
            whenEnded.run();
            return;
        }
        connector.loop.schedule(this::connect, settings.reconnect.toMillis(), TimeUnit.MILLISECONDS);
        lost(cause);
    }

    /** False if the link has no such application. */
    boolean serve(DiameterMessage request, Consumer<DiameterMessage> reply) {
        Optional<Listener> server = listeners.entrySet().stream()
                .filter(entry -> entry.getKey().id == request.application())
                .map(Map.Entry::getValue)
                .findFirst();
        server.ifPresent(listener -> listener.serve(request, reply));
        return server.isPresent();
    }

    void connect() {
        if (stopped) {
            return;
        }
        ChannelFuture attempt = connector.connect(peer, opened -> new PeerConnection(this, settings, opened));
        channel = attempt.channel();
        attempt.addListener(done -> {
            if (!done.isSuccess()) {
                capabilities = null;
                closed(String.valueOf(done.cause().getMessage()).replaceFirst(": \\S*/.*", ""));
            }
        });
    }

    @Override
    public String toString() {
        return peer.toString();
    }
}
