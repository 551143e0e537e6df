package org.mayday.ims.sip;

import java.io.Serializable;
import java.net.InetSocketAddress;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a role's listener knows of the other nodes that serve the same role. */
public final class Cluster implements Serializable {
    public static final Cluster NONE = new Cluster(Optional.empty(), Collections.emptyList());

    private static final long serialVersionUID = 1L;

    private final @Nullable HostPort name;
    private final List<InetSocketAddress> balancers;

    public Cluster(Optional<HostPort> name, List<InetSocketAddress> balancers) {
        this.name = name.orElse(null);
        this.balancers = balancers;
    }

    /** The name that leads to the role on whichever node lives. */
    public Optional<HostPort> name() {
        return Optional.ofNullable(name);
    }

    public boolean isNamedBy(HostPort other) {
        return name != null && name.port() == other.port() && name.host().equalsIgnoreCase(other.host());
    }

    /** Whether a proxy at this address stands before the nodes, and is believed as to who sent it a request. */
    public boolean isBalancer(InetSocketAddress address) {
        return balancers.contains(address);
    }
}
