package org.mayday.ims.sip;

import java.io.Serializable;
import java.net.InetSocketAddress;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A path between one of the node's sockets and a peer (RFC 5626 2). */
public final class Flow implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Transport transport;
    private final Listener listener;
    private final InetSocketAddress remote;
    private final @Nullable String serverName;
    private final @Nullable Protection protection;
    private final @Nullable Flow back;

    public Flow(Transport transport, Listener listener, InetSocketAddress remote) {
        this(transport, listener, remote, null, null, null);
    }

    private Flow(
            Transport transport,
            Listener listener,
            InetSocketAddress remote,
            @Nullable String serverName,
            @Nullable Protection protection,
            @Nullable Flow back) {
        this.transport = transport;
        this.listener = listener;
        this.remote = remote;
        this.serverName = serverName;
        this.protection = protection;
        this.back = back;
    }

    /** A TLS flow whose server must have a certificate for that domain name. */
    public Flow toServerNamed(String name) {
        return new Flow(transport, listener, remote, name, protection, back);
    }

    /** The flow of a protected message, with the one on which requests go back to its sender. */
    public Flow under(Protection given, Flow wayBack) {
        return new Flow(transport, listener, remote, serverName, given, wayBack);
    }

    public Optional<String> serverName() {
        return Optional.ofNullable(serverName);
    }

    public Optional<Protection> protection() {
        return Optional.ofNullable(protection);
    }

    /** The flow for a request to this one's peer. Only IPsec has a separate one. */
    public Flow back() {
        return back == null ? this : back;
    }

    public Transport transport() {
        return transport;
    }

    public Listener listener() {
        return listener;
    }

    public InetSocketAddress remote() {
        return remote;
    }

    public Flow over(Transport other) {
        return new Flow(other, listener, remote);
    }

    /** The node's URI as the peer of this flow must use it. */
    public SipUri localUri(String user) {
        return uriAt(listener.advertised(), user);
    }

    /** The same, by the name that also leads to the other nodes, if there is one. */
    public SipUri sharedUri(String user) {
        return uriAt(listener.cluster().name().orElse(listener.advertised()), user);
    }

    private SipUri uriAt(HostPort host, String user) {
        SipUri uri = SipUri.of(user, host);
        // A role that only calls out over TLS takes new connections in the clear.
        Transport taken =
                transport == Transport.TLS && listener.kind() != Listener.Kind.TLS ? Transport.TCP : transport;
        return taken == Transport.UDP ? uri : uri.with("transport", taken.name().toLowerCase(Locale.ROOT));
    }

    public Via via(String branch) {
        return Via.of(transport, listener.advertised(), branch);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Flow)) {
            return false;
        }
        Flow that = (Flow) other;
        return transport == that.transport && listener.equals(that.listener) && remote.equals(that.remote);
    }

    @Override
    public int hashCode() {
        return Objects.hash(transport, listener, remote);
    }

    @Override
    public String toString() {
        return HostPort.of(remote) + "/" + transport;
    }
}
