package org.mayday.ra.sip.transport;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Cluster;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.Listener;
import org.mayday.settings.NodeSettings;

/** The listeners that the node's settings ask for. */
public final class Listeners {
    private Listeners() {}

    public static List<Listener> of(NodeSettings settings) {
        List<Listener> listeners = new ArrayList<>();
        for (Role role : Role.values()) {
            for (InetSocketAddress bound : settings.listen(role)) {
                Optional<HostPort> shared =
                        settings.sharedName(role).map(HostPort::of).filter(name -> servesFamilyOf(name, bound));
                listeners.add(new Listener(role, bound, advertised(role, bound, settings.advertise(role)))
                        .in(new Cluster(shared, settings.balancers())));
            }
            for (InetSocketAddress bound : settings.tlsListen(role)) {
                listeners.add(tls(role, bound, listeners));
            }
        }
        return listeners;
    }

    /** It goes by the name of the role's plain listener of its family, if that has another than its address. */
    private static Listener tls(Role role, InetSocketAddress bound, List<Listener> plain) {
        Listener base = plain.stream()
                .filter(each -> each.role() == role && sameFamily(each.bound().getAddress(), bound.getAddress()))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(settingOf(role, "tlsListen") + ": "
                        + settingOf(role, "listen") + " has no address of the same family"));
        boolean renamed =
                bound.getAddress().isAnyLocalAddress() || !base.advertised().equals(HostPort.of(base.bound()));
        return base.beside(
                Listener.Kind.TLS,
                bound,
                renamed ? new HostPort(base.advertised().host(), bound.getPort()) : HostPort.of(bound));
    }

    /** The setting that asked for a listener. */
    static String settingOf(Listener listener) {
        return listener.isIpsec()
                ? "ipsec.port"
                : settingOf(listener.role(), listener.kind() == Listener.Kind.TLS ? "tlsListen" : "listen");
    }

    private static String settingOf(Role role, String key) {
        return role.name().toLowerCase(Locale.ROOT) + '.' + key;
    }

    private static HostPort advertised(Role role, InetSocketAddress bound, Optional<InetSocketAddress> setting) {
        Optional<HostPort> wanted = setting.map(HostPort::of).filter(name -> servesFamilyOf(name, bound));
        if (wanted.isPresent()) {
            return new HostPort(wanted.get().host(), wanted.get().portOr(bound.getPort()));
        }
        if (bound.getAddress().isAnyLocalAddress()) {
            throw new IllegalStateException(settingOf(role, "listen") + ": peers cannot send to " + HostPort.of(bound)
                    + "; name one address, or set " + settingOf(role, "advertise"));
        }
        return HostPort.of(bound);
    }

    private static boolean servesFamilyOf(HostPort name, InetSocketAddress bound) {
        return name.address()
                .map(address -> sameFamily(address, bound.getAddress()))
                .orElse(true);
    }

    public static boolean sameFamily(InetAddress one, InetAddress other) {
        return (one instanceof Inet6Address) == (other instanceof Inet6Address);
    }
}
