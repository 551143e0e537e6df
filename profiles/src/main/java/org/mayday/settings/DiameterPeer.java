package org.mayday.settings;

import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mayday.ims.IpLiteral;

/** A Diameter node that this one connects to. */
public final class DiameterPeer {
    private static final Pattern URI = Pattern.compile(
            "(?i)(aaas?)://([a-z0-9][a-z0-9._-]{0,254})(?::([1-9]\\d{0,4}))?(?:;transport=tcp)?(?:;protocol=diameter)?");
    private static final int PORT = 3868;
    private static final int TLS_PORT = 5868;
    private static final int HIGHEST_PORT = 65_535;

    private final String host;
    private final boolean tls;
    private final InetSocketAddress address;

    public DiameterPeer(String host, InetSocketAddress address) {
        this(host, address, false);
    }

    public DiameterPeer(String host, InetSocketAddress address, boolean tls) {
        this.host = host;
        this.address = address;
        this.tls = tls;
    }

    /** From a DiameterURI (RFC 6733 4.3.1); empty unless it can be reached over TCP. A name is left unresolved. */
    public static Optional<DiameterPeer> ofUri(String uri) {
        Matcher parts = URI.matcher(uri);
        if (!parts.matches()) {
            return Optional.empty();
        }
        boolean tls = parts.group(1).equalsIgnoreCase("aaas");
        int byDefault = tls ? TLS_PORT : PORT;
        int port = parts.group(3) == null ? byDefault : Integer.parseInt(parts.group(3));
        return port > HIGHEST_PORT
                ? Optional.empty()
                : Optional.of(new DiameterPeer(
                        parts.group(2), InetSocketAddress.createUnresolved(parts.group(2), port), tls));
    }

    public boolean usesTls() {
        return tls;
    }

    /** Its Diameter identity. */
    public String host() {
        return host;
    }

    public InetSocketAddress address() {
        return address;
    }

    /** The form {@code host@ip:port}, with {@code ;tls} if it has that. */
    @Override
    public String toString() {
        String place = address.isUnresolved()
                ? address.getHostString() + ":" + address.getPort()
                : IpLiteral.withPort(address);
        return host + "@" + place + (tls ? ";tls" : "");
    }
}
