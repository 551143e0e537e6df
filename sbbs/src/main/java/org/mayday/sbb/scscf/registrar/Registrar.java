package org.mayday.sbb.scscf.registrar;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.mayday.ims.Role;
import org.mayday.profiles.model.TableHss;
import org.mayday.profiles.rows.Network;
import org.mayday.profiles.rows.ScscfPolicy;
import org.mayday.ra.sip.type.Signer;
import org.mayday.ra.store.type.Store;
import org.mayday.sbb.NodeResources;
import org.mayday.sbb.proxy.Topology;
import org.mayday.sbb.records.NumberRecords;

/** What the S-CSCF's procedures work on, at one moment. */
public final class Registrar {
    /** A sequence number outlives its subscriber's row, which may come back. */
    private static final NumberRecords SEQUENCE_NUMBERS =
            new NumberRecords("scscf-sqn", any -> Long.MAX_VALUE, Math::max);

    private final Topology topology;
    private final Store store;
    private final Signer signer;
    private final long now;

    public Registrar(Topology topology, Store store, Signer signer, long now) {
        this.topology = topology;
        this.store = store;
        this.signer = signer;
        this.now = now;
    }

    public static Registrar of(NodeResources node) {
        return new Registrar(node.topology(), node.store(), node.signer(), System.currentTimeMillis());
    }

    public Topology topology() {
        return topology;
    }

    public ScscfPolicy policy() {
        return topology.snapshot().scscf();
    }

    public Network network() {
        return topology.snapshot().network();
    }

    public Signer signer() {
        return signer;
    }

    public long now() {
        return now;
    }

    /** The S-CSCF's own URI, by which the HSS and application servers know it. */
    public String serverName() {
        return "sip:"
                + topology.own(Role.SCSCF)
                        .map(listener -> listener.cluster()
                                .name()
                                .orElse(listener.advertised())
                                .toString())
                        .orElse(network().domain());
    }

    public Bindings bindings() {
        return new Bindings(store, now);
    }

    public Challenges challenges() {
        return new Challenges(store, now);
    }

    public Watchers watchers() {
        return new Watchers(store, now);
    }

    public Gruus gruus() {
        return new Gruus(signer, network().domain());
    }

    public TableHss tableHss() {
        return new TableHss(topology.snapshot(), (usim, change) -> {
            AtomicLong next = new AtomicLong();
            store.update(SEQUENCE_NUMBERS, usim, last -> {
                next.set(change.applyAsLong(last.orElse(0L)));
                return Optional.of(next.get());
            });
            return next.get();
        });
    }
}
