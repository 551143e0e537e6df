package org.mayday.ra.sip.transport;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.Listener;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.settings.NodeSettings;

/**
 * The transport layer (RFC 3261 18): UDP, TCP and TLS sockets for each {@link Listener}. JAIN SIP's own is not
 * used, because it connects on the sender's thread, loses messages in some valid TCP streams and knows no STUN.
 */
public final class Sockets implements AutoCloseable {
    private final List<Listener> listeners;
    private final Map<Listener, UdpSocket> udp = new HashMap<>();
    private final TcpConnections tcp;
    private final SipTap tap = new SipTap();

    /** Binds every address, or none. Nothing is read before {@link #start}. */
    public Sockets(List<Listener> listeners, NodeSettings settings, Tls tls, Receiver receiver) {

        this.listeners = Collections.unmodifiableList(listeners);
        this.tcp = new TcpConnections(ConnectionLimits.of(settings), tls, tap.before(receiver));
        for (Listener listener : listeners) {
            try {
                if (listener.kind() != Listener.Kind.TLS) {
                    udp.put(listener, new UdpSocket(listener, receiver, tap));
                }
                if (listener.kind() != Listener.Kind.IPSEC_CLIENT) {
                    tcp.listen(listener);
                }
            } catch (IOException e) {
                close();
                String setting = Listeners.settingOf(listener);
                throw new IllegalStateException(
                        setting + ": cannot listen on " + HostPort.of(listener.bound()) + ": " + e.getMessage());
            }
        }
    }

    public void start() {
        udp.values().forEach(UdpSocket::start);
        tcp.start();
    }

    public List<Listener> listeners() {
        return listeners;
    }

    public void send(SipMessage<?> message, Flow flow, SendListener delivery) {
        send(message.callId(), message.toBytes(), flow, delivery);
    }

    /** The Call-ID names the trace that the octets belong in. */
    public void send(String callId, byte[] octets, Flow flow, SendListener delivery) {
        tap.sent(callId, octets, flow);
        if (flow.transport().isReliable()) {
            tcp.send(octets, flow, delivery);
            return;
        }
        try {
            Objects.requireNonNull(udp.get(flow.listener())).send(octets, flow.remote());
        } catch (IOException e) {
            delivery.failed(String.valueOf(e.getMessage()));
        }
    }

    /** Sends a response back to the sender of a request. */
    public void reply(byte[] octets, Received<SipRequest> request) {
        Flow flow = request.flow();
        String callId = request.message().callId();
        if (isOpen(flow)) {
            send(callId, octets, flow, SendListener.UNWATCHED);
            return;
        }
        int port = Destination.senderOf(flow, request.message().via()).listeningPort();
        if (port != HostPort.NO_PORT) {
            InetSocketAddress remote = new InetSocketAddress(flow.remote().getAddress(), port);
            send(callId, octets, new Flow(flow.transport(), flow.back().listener(), remote), SendListener.UNWATCHED);
        }
    }

    public void closeIfSilent(Flow flow, long millis) {
        tcp.closeIfSilent(flow, millis);
    }

    public boolean isOpen(Flow flow) {
        return !flow.transport().isReliable() || tcp.isOpen(flow);
    }

    @Override
    public void close() {
        udp.values().forEach(UdpSocket::close);
        tcp.close();
    }

    /** Whether the node itself is at the other end. */
    public boolean isOwn(Flow arrival) {
        if (arrival.transport().isReliable()) {
            return tcp.isOwnEnd(arrival.remote());
        }
        for (Listener own : listeners) {
            if (own.bound().equals(arrival.remote())) {
                return true;
            }
        }
        return false;
    }

    /** Names a listener whose reader has died, if one has. */
    public Optional<String> fault() {
        if (!tcp.isReading()) {
            return Optional.of("the reader of the TCP and TLS listeners has died");
        }
        return udp.entrySet().stream()
                .filter(socket -> !socket.getValue().isReading())
                .findFirst()
                .map(socket ->
                        "the UDP reader of " + HostPort.of(socket.getKey().bound()) + " has died");
    }
}
