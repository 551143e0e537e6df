package org.mayday.ims.sip;

import java.io.Serializable;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.Role;

/**
 * A message with the flow that brought it.
 *
 * @param <M> request or response
 */
public final class Received<M extends SipMessage<M>> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final M message;
    private final Flow flow;

    public Received(M message, Flow flow) {
        this.message = message;
        this.flow = flow;
    }

    public M message() {
        return message;
    }

    public Flow flow() {
        return flow;
    }

    /** The sender's address; behind a balancer, the one that the balancer has noted. */
    public InetAddress source() {
        return beyondBalancer().orElse(flow.remote()).getAddress();
    }

    /** Where a request came from, if a balancer has passed it on. */
    public Optional<InetSocketAddress> beyondBalancer() {
        return behindBalancer().flatMap(Via::source);
    }

    /** The Via of a request's sender, who is not the balancer. */
    public Via senderVia() {
        return behindBalancer().orElseGet(message::via);
    }

    /** Whether another node could reach a handset that sent this request: no connection, key or NAT ties it here. */
    public boolean hasSharedFlow() {
        Cluster cluster = flow.listener().cluster();
        return cluster.name().isPresent()
                && (cluster.isBalancer(flow.remote())
                        || (flow.transport() == Transport.UDP && !message.via().showsNat()));
    }

    private Optional<Via> behindBalancer() {
        if (!flow.listener().cluster().isBalancer(flow.remote()) || !(message instanceof SipRequest)) {
            return Optional.empty();
        }
        List<String> vias = message.values(HeaderName.VIA);
        return vias.size() < 2 ? Optional.empty() : Via.parse(vias.get(1));
    }

    public Role role() {
        return flow.listener().role();
    }

    public Received<M> with(M changed) {
        return new Received<>(changed, flow);
    }
}
