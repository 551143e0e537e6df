package org.mayday.ra.sip;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.mayday.ims.Role;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.Listener;
import org.mayday.settings.NodeSettings;

/** The listeners that the node's settings ask for. */
final class Listeners {
    private Listeners() {}

    static List<Listener> of(NodeSettings settings) {
        List<Listener> listeners = new ArrayList<>();
        for (Role role : Role.values()) {
            for (InetSocketAddress bound : settings.listen(role)) {
                listeners.add(new Listener(role, bound, advertised(role, bound, settings.advertise(role))));
            }
        }
        return listeners;
    }

    private static HostPort advertised(Role role, InetSocketAddress bound, Optional<InetSocketAddress> setting) {
        Optional<HostPort> wanted = setting.map(HostPort::of).filter(name -> servesFamilyOf(name, bound));
        if (wanted.isPresent()) {
            return new HostPort(wanted.get().host(), wanted.get().portOr(bound.getPort()));
        }
        if (bound.getAddress().isAnyLocalAddress()) {
            String prefix = role.name().toLowerCase(Locale.ROOT);
            throw new IllegalStateException(prefix + ".listen: peers cannot send to " + HostPort.of(bound)
                    + "; name one address, or set " + prefix + ".advertise");
        }
        return HostPort.of(bound);
    }

    private static boolean servesFamilyOf(HostPort name, InetSocketAddress bound) {
        return name.address()
                .map(address -> sameFamily(address, bound.getAddress()))
                .orElse(true);
    }

    static boolean sameFamily(InetAddress one, InetAddress other) {
        return (one instanceof Inet6Address) == (other instanceof Inet6Address);
    }
}
