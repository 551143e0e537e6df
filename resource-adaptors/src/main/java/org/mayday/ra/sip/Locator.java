package org.mayday.ra.sip;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.Listener;
import org.mayday.ims.sip.Transport;
import org.mayday.ra.sip.dns.HostCache;
import org.mayday.ra.sip.dns.SipServer;
import org.mayday.ra.sip.transport.Listeners;
import org.mayday.ra.sip.transport.Sockets;

/** Turns a destination into flows, from what is known at this moment. */
final class Locator {
    private final Sockets sockets;
    private final HostCache hosts;
    private final ProtectedPorts ports;

    Locator(Sockets sockets, HostCache hosts, ProtectedPorts ports) {
        this.ports = ports;
        this.sockets = sockets;
        this.hosts = hosts;
    }

    Optional<List<Flow>> locate(Role role, Destination destination) {
        Optional<SipServer> own = ownServer(destination);
        if (own.isPresent()) {
            return Optional.of(flows(role, destination, Collections.singletonList(own.get())));
        }
        Optional<InetAddress> address = destination.hostPort().address();
        if (!address.isPresent()) {
            return hosts.known(destination).map(servers -> flows(role, destination, SipServer.inOrder(servers)));
        }
        Transport transport = destination.transport().orElse(Transport.UDP);
        int port = destination.hostPort().portOr(transport.defaultPort());
        SipServer server = new SipServer(transport, new InetSocketAddress(address.get(), port), 0, 0);
        return Optional.of(flows(role, destination, Collections.singletonList(server)));
    }

    /** A shared name means any node, and this one is known to live. A flow through a balancer means the balancer. */
    private Optional<SipServer> ownServer(Destination destination) {
        for (Listener listener : sockets.listeners()) {
            if (listener.cluster().isNamedBy(destination.hostPort())
                    && !destination.listener().isPresent()) {
                HostPort local = listener.local();
                return local.address()
                        .map(ip -> new SipServer(Transport.UDP, new InetSocketAddress(ip, local.port()), 0, 0));
            }
        }
        return Optional.empty();
    }

    private List<Flow> flows(Role role, Destination destination, List<SipServer> servers) {
        List<Flow> flows = new ArrayList<>(servers.size());
        for (SipServer server : servers) {
            listener(role, destination, server)
                    .map(listener -> new Flow(server.transport(), listener, server.address()))
                    .flatMap(flow -> flow.listener().isIpsec() ? ports.current(flow) : reachable(flow, destination))
                    .map(flow -> named(flow, destination))
                    .ifPresent(flows::add);
        }
        return flows;
    }

    /** RFC 5922 7.3: the certificate must be for the name in the URI, not for what the DNS made of it. */
    private static Flow named(Flow flow, Destination destination) {
        HostPort target = destination.hostPort();
        Optional<String> name = target.address().isPresent() ? destination.serverName() : Optional.of(target.host());
        return flow.transport() == Transport.TLS ? name.map(flow::toServerNamed).orElse(flow) : flow;
    }

    /** The way back along a connection that has closed is the peer's listening port, if it has one. */
    private Optional<Flow> reachable(Flow flow, Destination destination) {
        if (!destination.listener().isPresent() || sockets.isOpen(flow)) {
            return Optional.of(flow);
        }
        if (destination.listeningPort() == HostPort.NO_PORT) {
            return Optional.empty();
        }
        InetSocketAddress remote = new InetSocketAddress(flow.remote().getAddress(), destination.listeningPort());
        return Optional.of(new Flow(flow.transport(), flow.listener(), remote));
    }

    /** The one that the peer knows, or else the role's first for that family and transport. */
    private Optional<Listener> listener(Role role, Destination destination, SipServer server) {
        Listener found = null;
        for (Listener listener : sockets.listeners()) {
            boolean secure = listener.kind() == Listener.Kind.TLS;
            boolean usable = Listeners.sameFamily(
                            listener.bound().getAddress(), server.address().getAddress())
                    && (!secure || server.transport() == Transport.TLS);
            if (usable && listener.socket().equals(destination.listener().orElse(null))) {
                return Optional.of(listener);
            }
            if (usable && listener.role() == role && (found == null || (secure && found.kind() != Listener.Kind.TLS))) {
                found = listener;
            }
        }
        return Optional.ofNullable(found);
    }
}
