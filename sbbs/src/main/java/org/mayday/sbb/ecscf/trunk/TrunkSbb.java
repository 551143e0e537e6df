package org.mayday.sbb.ecscf.trunk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.slee.ActivityContextInterface;
import javax.slee.ChildRelation;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.Listener;
import org.mayday.profiles.rows.Trunk;
import org.mayday.ra.sip.type.PeerHealth;
import org.mayday.sbb.BaseSbb;
import org.mayday.sbb.NodeResources;
import org.mayday.sbb.ProxyClient;
import org.mayday.sbb.ProxySbbLocal;
import org.mayday.sbb.proxy.Report;
import org.mayday.sbb.proxy.Search;
import org.mayday.sbb.proxy.Topology;

/** Compares its registrations with {@code trunks} once a second, and sends the REGISTERs that are due. */
public abstract class TrunkSbb extends BaseSbb {
    private static final long PERIOD_MILLIS = 1000;

    public abstract TrunkRegistrations getRegistrations();

    public abstract void setRegistrations(TrunkRegistrations registrations);

    public abstract ChildRelation getProxies();

    public void start() {
        setRegistrations(new TrunkRegistrations(Collections.emptyList()));
        wakeIn(PERIOD_MILLIS);
    }

    @Override
    protected void woken() {
        wakeIn(PERIOD_MILLIS);
        removeIdle(getProxies());
        Topology topology = node().topology();
        List<TrunkRegistration> gone = getRegistrations().copy();
        List<TrunkRegistration> kept = new ArrayList<>();
        List<Search> searches = new ArrayList<>();
        for (Trunk trunk : topology.snapshot().rows(Trunk.TABLE).all()) {
            Optional<HostPort> own = ownAddress(trunk, topology);
            if (trunk.register() && own.isPresent()) {
                TrunkRegistration known = gone.stream()
                        .filter(each -> each.isFor(trunk))
                        .findFirst()
                        .orElseGet(() -> new TrunkRegistration(trunk));
                gone.removeIf(each -> each.uri.equals(trunk.uri()) && each.trunk.equals(trunk.name()));
                kept.add(
                        known.due <= NodeResources.ticks()
                                ? known.begin(trunk, own.get(), NodeResources.ticks(), actions(trunk, searches))
                                : known);
            }
        }
        gone.forEach(each -> node().sip().health().acceptsCredentials(each.uri));
        carryOut(kept, searches);
    }

    /** The listener that reaches the trunk's address family, once that is known. */
    private Optional<HostPort> ownAddress(Trunk trunk, Topology topology) {
        List<Flow> flows =
                node().sip().locate(Role.ECSCF, Destination.of(trunk.server())).orElse(Collections.emptyList());
        return (flows.isEmpty()
                        ? topology.own(Role.ECSCF)
                        : Optional.of(flows.get(0).listener()))
                .map(Listener::advertised);
    }

    public void proxyReported(Report report) {
        if (!report.isFinal()) {
            return;
        }
        List<TrunkRegistration> all = getRegistrations().copy();
        List<Search> searches = new ArrayList<>();
        all.replaceAll(each -> node().snapshot()
                .trunk(each.trunk)
                .filter(trunk -> each.isFor(trunk) && each.isAnsweredBy(report.response()))
                .map(trunk -> each.after(report, trunk, NodeResources.ticks(), actions(trunk, searches)))
                .orElse(each));
        carryOut(all, searches);
    }

    /** The state is stored first, because a proxy that finds no way reports at once. */
    private void carryOut(List<TrunkRegistration> registrations, List<Search> searches) {
        setRegistrations(new TrunkRegistrations(registrations));
        searches.forEach(search -> create(getProxies(), ProxySbbLocal.class).originate((ProxyClient) self(), search));
    }

    private TrunkRegistration.Actions actions(Trunk trunk, List<Search> searches) {
        PeerHealth health = node().sip().health();
        return new TrunkRegistration.Actions() {
            @Override
            public void send(Search search) {
                searches.add(search);
            }

            @Override
            public void registered() {
                health.acceptsCredentials(trunk.uri());
            }

            @Override
            public void failed(String cause) {
                health.refusesCredentials(trunk.uri(), cause);
            }
        };
    }

    @Override
    protected void recover(Object event, ActivityContextInterface aci) {
        wakeIn(PERIOD_MILLIS);
    }
}
