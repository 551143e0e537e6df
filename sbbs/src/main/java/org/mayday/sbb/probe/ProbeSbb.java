package org.mayday.sbb.probe;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import javax.slee.ActivityContextInterface;
import javax.slee.ChildRelation;
import org.mayday.ims.Role;
import org.mayday.ra.sip.type.PeerHealth;
import org.mayday.sbb.BaseSbb;
import org.mayday.sbb.ProxyClient;
import org.mayday.sbb.ProxySbbLocal;
import org.mayday.sbb.proxy.Report;
import org.mayday.sbb.proxy.Topology;

/** Sends one round of probes after another, a few each second, and tells {@link PeerHealth} how each ended. */
public abstract class ProbeSbb extends BaseSbb {
    /** With more peers than this allows in one interval, a round takes longer. */
    private static final int PROBES_A_SECOND = 50;

    public abstract Role getRole();

    public abstract void setRole(Role role);

    /** The index of the next target of this round. */
    public abstract int getNext();

    public abstract void setNext(int index);

    public abstract ChildRelation getProxies();

    public void start(Role role) {
        setRole(role);
        wakeIn(interval());
    }

    @Override
    protected void woken() {
        Topology topology = node().topology();
        List<String> targets = Probes.targets(getRole(), topology.snapshot());
        int end = Math.min(getNext() + PROBES_A_SECOND, targets.size());
        boolean roundEnds = end == targets.size();
        removeIdle(getProxies());
        for (String uri : targets.subList(Math.min(getNext(), end), end)) {
            topology.own(getRole())
                    .flatMap(own -> Probes.of(uri, own, node().sip()))
                    .ifPresent(
                            probe -> create(getProxies(), ProxySbbLocal.class).originate((ProxyClient) self(), probe));
        }
        if (roundEnds) {
            Set<String> known = new HashSet<>(Probes.targets(Role.PCSCF, topology.snapshot()));
            known.addAll(Probes.targets(Role.ECSCF, topology.snapshot()));
            node().sip().health().retain(known);
        }
        setNext(roundEnds ? 0 : end);
        wakeIn(roundEnds ? interval() : TimeUnit.SECONDS.toMillis(1));
    }

    /** The next round begins after the peers that have made this one fail. */
    @Override
    protected void recover(Object event, ActivityContextInterface aci) {
        setNext(getNext() + PROBES_A_SECOND);
        wakeIn(interval());
    }

    public void proxyReported(Report report) {
        if (report.isFinal() && !report.attempts().isEmpty()) {
            boolean alive = report.attempts().stream().anyMatch(Probes::showsLife);
            node().sip().health().probed(report.attempts().get(0).name(), alive);
        }
    }

    private long interval() {
        return node().config().settings().probeInterval().toMillis();
    }
}
