package org.mayday.ims.sip;

import java.io.Serializable;
import java.net.InetSocketAddress;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Role;

/** An address at which one role of the node takes SIP. */
public final class Listener implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Role role;
    private final InetSocketAddress bound;
    private final HostPort advertised;

    public Listener(Role role, InetSocketAddress bound, HostPort advertised) {
        this.role = role;
        this.bound = bound;
        this.advertised = advertised;
    }

    public Role role() {
        return role;
    }

    public InetSocketAddress bound() {
        return bound;
    }

    /** What the role writes in Via, Path and Record-Route. */
    public HostPort advertised() {
        return advertised;
    }

    /** Whether a URI's host and port mean this listener. */
    public boolean isNamedBy(HostPort other) {
        int port = other.portOr(5060);
        boolean asAdvertised = port == advertised.portOr(5060) && other.host().equalsIgnoreCase(advertised.host());
        return asAdvertised || (port == bound.getPort() && other.address().equals(Optional.of(bound.getAddress())));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Listener && bound.equals(((Listener) other).bound);
    }

    @Override
    public int hashCode() {
        return bound.hashCode();
    }
}
