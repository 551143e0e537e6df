package org.mayday.ims.sip;

import java.io.Serializable;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.IpLiteral;

/** The hostport rule of RFC 3261 25.1. */
public final class HostPort implements Serializable {
    public static final int NO_PORT = 0;

    private static final long serialVersionUID = 1L;
    private static final int HIGHEST_PORT = 65535;
    private static final int LONGEST_HOST = 255;

    private final String host;
    private final int port;

    private transient @Nullable InetAddress address;
    private transient @Nullable String text;

    /** An IPv6 host is given without its brackets. */
    public HostPort(String host, int port) {
        this.host = host;
        this.port = port;
    }

    public static HostPort of(InetSocketAddress address) {
        InetAddress ip = address.getAddress();
        return ip == null
                ? new HostPort(address.getHostString().replaceAll("[\\[\\]]", ""), address.getPort())
                : of(ip, address.getPort());
    }

    static HostPort of(InetAddress ip, int port) {
        HostPort hostPort = new HostPort(IpLiteral.format(ip), port);
        // An IPv6 address may have a zone, which its text has lost.
        hostPort.address = ip instanceof Inet4Address ? ip : null;
        return hostPort;
    }

    public static Optional<HostPort> parse(String text) {
        boolean reference = text.startsWith("[");
        int close = reference ? text.indexOf(']') : 0;
        if (close < 0) {
            return Optional.empty();
        }
        int colon = text.indexOf(':', close);
        String written = (colon < 0 ? text : text.substring(0, colon)).trim();
        String host = reference ? text.substring(1, close) : written;
        boolean valid =
                reference ? written.endsWith("]") && IpLiteral.parse(host).isPresent() : isName(host);
        long port = colon < 0
                ? NO_PORT
                : Syntax.number(text.substring(colon + 1).trim()).orElse(-1);
        if (!valid || port < 0 || port > HIGHEST_PORT) {
            return Optional.empty();
        }
        return Optional.of(new HostPort(host, (int) port));
    }

    private static boolean isName(String host) {
        for (int i = 0; i < host.length(); i++) {
            char c = host.charAt(i);
            if (c >= 128 || !(Character.isLetterOrDigit(c) || c == '.' || c == '-' || c == '_')) {
                return false;
            }
        }
        return !host.isEmpty() && host.length() <= LONGEST_HOST;
    }

    public String host() {
        return host;
    }

    public int port() {
        return port;
    }

    public int portOr(int fallback) {
        return port == NO_PORT ? fallback : port;
    }

    /** The host's address, if it is written as one. Never asks the DNS. */
    public Optional<InetAddress> address() {
        InetAddress known = address;
        if (known == null) {
            known = IpLiteral.parse(host).orElse(null);
            address = known;
        }
        return Optional.ofNullable(known);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HostPort && port == ((HostPort) other).port && host.equals(((HostPort) other).host);
    }

    @Override
    public int hashCode() {
        return 31 * host.hashCode() + port;
    }

    @Override
    public String toString() {
        String known = text;
        if (known == null) {
            String written = host.indexOf(':') < 0 ? host : '[' + host + ']';
            known = port == NO_PORT ? written : written + ':' + port;
            text = known;
        }
        return known;
    }
}
