package org.mayday.sbb.scscf;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.mayday.ims.Role;
import org.mayday.profiles.model.TableHss;
import org.mayday.profiles.rows.Network;
import org.mayday.profiles.rows.ScscfPolicy;
import org.mayday.ra.sip.type.Signer;
import org.mayday.ra.store.type.Store;
import org.mayday.sbb.Node;
import org.mayday.sbb.Topology;

/** What the S-CSCF's procedures work on, at one moment. */
final class Registrar {
    /** A sequence number outlives its subscriber's row, which may come back. */
    private static final NumberShelf SEQUENCE_NUMBERS = new NumberShelf("scscf-sqn", any -> Long.MAX_VALUE, Math::max);

    private final Topology topology;
    private final Store store;
    private final Signer signer;
    private final long now;

    Registrar(Topology topology, Store store, Signer signer, long now) {
        this.topology = topology;
        this.store = store;
        this.signer = signer;
        this.now = now;
    }

    static Registrar of(Node node) {
        return new Registrar(node.topology(), node.store(), node.signer(), System.currentTimeMillis());
    }

    Topology topology() {
        return topology;
    }

    ScscfPolicy policy() {
        return topology.snapshot().scscf();
    }

    Network network() {
        return topology.snapshot().network();
    }

    Signer signer() {
        return signer;
    }

    long now() {
        return now;
    }

    /** The S-CSCF's own URI, by which the HSS and application servers know it. */
    String serverName() {
        return "sip:"
                + topology.own(Role.SCSCF)
                        .map(listener -> listener.cluster()
                                .name()
                                .orElse(listener.advertised())
                                .toString())
                        .orElse(network().domain());
    }

    Bindings bindings() {
        return new Bindings(store, now);
    }

    Challenges challenges() {
        return new Challenges(store, now);
    }

    Watchers watchers() {
        return new Watchers(store, now);
    }

    Gruus gruus() {
        return new Gruus(signer, network().domain());
    }

    TableHss tableHss() {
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
