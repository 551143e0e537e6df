package org.mayday.ims.sip;

import java.io.Serializable;
import java.net.InetSocketAddress;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A path between one of the node's sockets and a peer (RFC 5626 2). */
public final class Flow implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Transport transport;
    private final Listener listener;
    private final InetSocketAddress remote;

    public Flow(Transport transport, Listener listener, InetSocketAddress remote) {
        this.transport = transport;
        this.listener = listener;
        this.remote = remote;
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
        SipUri uri = SipUri.of(user, listener.advertised());
        return transport == Transport.UDP
                ? uri
                : uri.with("transport", transport.name().toLowerCase(Locale.ROOT));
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
