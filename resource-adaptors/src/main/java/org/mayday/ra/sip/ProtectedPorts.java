package org.mayday.ra.sip;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.slee.facilities.Tracer;
import org.mayday.ims.Initializer;
import org.mayday.ims.Role;
import org.mayday.ims.secagree.SaSet;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.Listener;
import org.mayday.ims.sip.Transport;
import org.mayday.ra.common.AdaptorStatus;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.common.Finding;
import org.mayday.ra.sip.ipsec.Ipsec;
import org.mayday.ra.sip.ipsec.Kernel;
import org.mayday.ra.sip.ipsec.type.Installation;
import org.mayday.ra.sip.ipsec.type.SaProposal;
import org.mayday.ra.sip.ipsec.type.SecurityAssociations;
import org.mayday.settings.NodeSettings;

/** Joins the P-CSCF's protected ports to its security associations: the adaptor that owns the sockets serves both. */
final class ProtectedPorts implements SecurityAssociations {
    private Optional<Ipsec> ipsec = Optional.empty();
    private NodeActivities activities;
    private Alarms alarms;
    private List<Listener> listeners = Collections.emptyList();

    /** The listeners with those of IPsec added, if the kernel can do it. */
    @Initializer
    List<Listener> open(
            List<Listener> plain, NodeSettings settings, NodeActivities events, Tracer tracer, AdaptorStatus alarms) {
        this.alarms = alarms;
        activities = events;
        List<Listener> bases = plain.stream()
                .filter(each -> each.role() == Role.PCSCF
                        && each.kind() == Listener.Kind.PLAIN
                        && settings.ipsecPort().isPresent())
                .filter(each -> !each.bound().getAddress().isAnyLocalAddress())
                .collect(Collectors.toList());
        Map<InetSocketAddress, Listener> servers = new LinkedHashMap<>();
        bases.forEach(base -> servers.putIfAbsent(
                new InetSocketAddress(
                        base.bound().getAddress(), settings.ipsecPort().getAsInt()),
                base));
        List<Finding> findings = new ArrayList<>();
        ipsec = Ipsec.on(
                new ArrayList<>(servers.keySet()),
                Kernel.ip(),
                settings.dataDir().resolve("ipsec"),
                tracer::warning);
        if (!servers.isEmpty()) {
            findings.add(
                    ipsec.isPresent()
                            ? Finding.ok("IPsec", "the kernel takes ESP states from this process")
                            : Finding.warning(
                                    "IPsec",
                                    "the kernel took no ESP state, so handsets that require sec-agree cannot register",
                                    "give the node CAP_NET_ADMIN, on Linux with esp4 and iproute2; or set ipsec.port=off"));
        }
        alarms.setDiagnosis(() -> findings);
        listeners = new ArrayList<>(plain);
        if (ipsec.isPresent()) {
            servers.forEach((server, base) -> {
                // A handset always sends to the server port, so that is what Via and Record-Route name.
                listeners.add(base.beside(Listener.Kind.IPSEC_SERVER, server, HostPort.of(server)));
                Ipsec.clientPortsOf(server)
                        .forEach(client ->
                                listeners.add(base.beside(Listener.Kind.IPSEC_CLIENT, client, HostPort.of(server))));
            });
        }
        return listeners;
    }

    /** After the ports are bound, so that no other program's are closed to clear text. */
    void start() {
        try {
            if (ipsec.isPresent()) {
                ipsec.get().start(alarms);
            }
        } catch (IOException e) {
            throw new IllegalStateException("setting ipsec.port: cannot protect the ports: " + e.getMessage());
        }
    }

    void close() {
        ipsec.ifPresent(Ipsec::close);
    }

    /**
     * The flow of a message that came to a protected port, with the way back; empty if no set covers it. TS 33.203 7.1:
     * requests, and on UDP responses too, go from the P-CSCF's client port to the handset's server port.
     */
    Optional<Flow> protect(Flow arrival) {
        return ipsec.flatMap(sets ->
                        sets.received(arrival.remote(), arrival.listener().bound()))
                .map(protection -> {
                    Flow back = flowOf(protection.set().orElseThrow(IllegalStateException::new), arrival.transport());
                    return (arrival.transport() == Transport.UDP ? back : arrival).under(protection, back);
                });
    }

    /** The flow over the set that now serves a handset, which a re-authentication may have changed. */
    Optional<Flow> current(Flow earlier) {
        return ipsec.flatMap(sets -> sets.towards(
                        earlier.remote(), earlier.listener().bound().getPort()))
                .map(set -> flowOf(set, earlier.transport()));
    }

    private Flow flowOf(SaSet set, Transport transport) {
        Listener client = listeners.stream()
                .filter(each -> each.bound().equals(set.pcscf().client()))
                .findFirst()
                .orElseThrow(IllegalStateException::new);
        return new Flow(transport, client, set.ue().server());
    }

    @Override
    public boolean serves(InetAddress local) {
        return ipsec.filter(sets -> sets.serves(local)).isPresent();
    }

    @Override
    public Optional<SaSet> propose(SaProposal proposal, InetAddress local) {
        return ipsec.flatMap(sets -> sets.propose(proposal, local));
    }

    @Override
    public Installation install(SaSet set, byte[] ck, byte[] ik) {
        Installation installation = activities.startInstallation();
        ipsec.orElseThrow(IllegalStateException::new)
                .install(set, ck, ik, taken -> activities.finish(installation, taken));
        return installation;
    }

    @Override
    public void establish(SaSet set, long until) {
        ipsec.ifPresent(sets -> sets.establish(set, until));
    }

    @Override
    public void release(SaSet set) {
        ipsec.ifPresent(sets -> sets.release(set));
    }
}
