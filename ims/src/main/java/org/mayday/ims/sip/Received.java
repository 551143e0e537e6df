package org.mayday.ims.sip;

import java.io.Serializable;
import java.net.InetAddress;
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

    public InetAddress source() {
        return flow.remote().getAddress();
    }

    public Role role() {
        return flow.listener().role();
    }

    public Received<M> with(M changed) {
        return new Received<>(changed, flow);
    }
}
