package org.mayday.ims.sip;

import java.io.Serializable;
import java.net.InetSocketAddress;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Role;

/** An address at which one role of the node takes SIP. */
public final class Listener implements Serializable {
    private static final long serialVersionUID = 1L;

    /** What a listener takes. */
    public enum Kind {
        /** UDP and TCP. */
        PLAIN,
        TLS,
        /** UDP and TCP inside ESP: the protected server port of TS 33.203 7.1. */
        IPSEC_SERVER,
        /** A protected client port, which connects and does not accept. */
        IPSEC_CLIENT
    }

    private final Role role;
    private final Kind kind;
    private final InetSocketAddress bound;
    private final HostPort socket;
    private final HostPort advertised;
    private final HostPort plain;
    private final Cluster cluster;

    public Listener(Role role, InetSocketAddress bound, HostPort advertised) {
        this(role, Kind.PLAIN, bound, advertised, advertised, Cluster.NONE);
    }

    private Listener(
            Role role, Kind kind, InetSocketAddress bound, HostPort advertised, HostPort plain, Cluster cluster) {
        this.role = role;
        this.kind = kind;
        this.bound = bound;
        socket = HostPort.of(bound);
        this.advertised = advertised;
        this.plain = plain;
        this.cluster = cluster;
    }

    /** A protected listener of the same role. */
    public Listener beside(Kind otherKind, InetSocketAddress otherBound, HostPort otherAdvertised) {
        return new Listener(role, otherKind, otherBound, otherAdvertised, plain, Cluster.NONE);
    }

    public Listener in(Cluster given) {
        return new Listener(role, kind, bound, advertised, plain, given);
    }

    /** A protected listener has none: what it protects is known to this node alone. */
    public Cluster cluster() {
        return cluster;
    }

    /** Where another role of this node sends to. */
    public HostPort local() {
        return bound.getAddress().isAnyLocalAddress() ? advertised : socket;
    }

    public Kind kind() {
        return kind;
    }

    public boolean isIpsec() {
        return kind == Kind.IPSEC_SERVER || kind == Kind.IPSEC_CLIENT;
    }

    /** The role's unprotected address, by which the core knows it. */
    public HostPort plain() {
        return plain;
    }

    public Role role() {
        return role;
    }

    public InetSocketAddress bound() {
        return bound;
    }

    /** The bound address, as a token names it. */
    public HostPort socket() {
        return socket;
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
