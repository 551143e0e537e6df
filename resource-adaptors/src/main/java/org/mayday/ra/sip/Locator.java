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

/** Turns a destination into flows, from what is known at this moment. */
final class Locator {
    private final Sockets sockets;
    private final HostCache hosts;

    Locator(Sockets sockets, HostCache hosts) {
        this.sockets = sockets;
        this.hosts = hosts;
    }

    Optional<List<Flow>> locate(Role role, Destination destination) {
        Optional<InetAddress> address = destination.hostPort().address();
        if (!address.isPresent()) {
            return hosts.known(destination).map(servers -> flows(role, destination, SipServer.inOrder(servers)));
        }
        Transport transport = destination.transport().orElse(Transport.UDP);
        int port = destination.hostPort().portOr(transport.defaultPort());
        SipServer server = new SipServer(transport, new InetSocketAddress(address.get(), port), 0, 0);
        return Optional.of(flows(role, destination, Collections.singletonList(server)));
    }

    private List<Flow> flows(Role role, Destination destination, List<SipServer> servers) {
        List<Flow> flows = new ArrayList<>(servers.size());
        for (SipServer server : servers) {
            Optional<Listener> listener =
                    listener(role, destination, server.address().getAddress());
            if (listener.isPresent() && server.transport() != Transport.TLS) {
                Flow flow = new Flow(server.transport(), listener.get(), server.address());
                reachable(flow, destination).ifPresent(flows::add);
            }
        }
        return flows;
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

    private Optional<Listener> listener(Role role, Destination destination, InetAddress remote) {
        Listener found = null;
        for (Listener listener : sockets.listeners()) {
            if (listener.role() != role
                    || !Listeners.sameFamily(listener.bound().getAddress(), remote)) {
                continue;
            }
            if (found == null
                    || destination.listener().filter(listener::isNamedBy).isPresent()) {
                found = listener;
            }
        }
        return Optional.ofNullable(found);
    }
}
