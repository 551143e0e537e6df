package org.mayday.settings;

import java.net.InetSocketAddress;
import org.mayday.ims.IpLiteral;

/** A Diameter node that this one connects to. */
public final class DiameterPeer {
    private final String host;
    private final InetSocketAddress address;

    public DiameterPeer(String host, InetSocketAddress address) {
        this.host = host;
        this.address = address;
    }

    /** Its Diameter identity. */
    public String host() {
        return host;
    }

    public InetSocketAddress address() {
        return address;
    }

    /** The form {@code host@ip:port}. */
    @Override
    public String toString() {
        return host + "@" + IpLiteral.withPort(address);
    }
}
