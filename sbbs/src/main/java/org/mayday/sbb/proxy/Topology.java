package org.mayday.sbb.proxy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.mayday.ims.Role;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.Listener;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.HopRole;
import org.mayday.profiles.rows.NextHop;
import org.mayday.sbb.dialog.Dialog;

/** The network around the node at one moment: the profile tables, the node's own addresses, and who answers. */
public final class Topology {
    private final Snapshot snapshot;
    private final List<Listener> listeners;
    private final Predicate<String> isDown;

    private final boolean warmUp;

    public Topology(Snapshot snapshot, List<Listener> listeners, Predicate<String> isDown) {
        this(snapshot, listeners, isDown, false);
    }

    private Topology(Snapshot snapshot, List<Listener> listeners, Predicate<String> isDown, boolean warmUp) {
        this.warmUp = warmUp;
        this.snapshot = snapshot;
        this.listeners = listeners;
        this.isDown = isDown;
    }

    public static Topology forWarmUp(Snapshot tables, List<Listener> listeners) {
        return new Topology(tables, listeners, uri -> false, true);
    }

    /** The tables then name no peer. A step that would reach one by a setting or the store must ask this. */
    public boolean isWarmUp() {
        return warmUp;
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    /** One candidate for each row of {@code next-hops} with that role, in the order of trying. */
    public List<Candidate> candidates(HopRole role, SipRequest request, Dialog dialog) {
        List<Candidate> candidates = new ArrayList<>();
        for (NextHop hop : answeringFirst(snapshot.nextHops(role), NextHop::uri)) {
            SipUri.parse(hop.uri()).ifPresent(uri -> candidates.add(Candidate.via(hop.name(), uri, request, dialog)));
        }
        return candidates;
    }

    /** A hop that fails its probes is tried last, never left out. */
    public <T> List<T> answeringFirst(List<T> hops, Function<T, String> uri) {
        if (hops.size() < 2) {
            return hops;
        }
        List<T> ordered = new ArrayList<>(hops);
        ordered.sort(Comparator.comparing(hop -> isDown.test(uri.apply(hop))));
        return ordered;
    }

    public boolean runs(Role role) {
        return own(role).isPresent();
    }

    public Optional<Listener> own(Role role) {
        for (Listener listener : listeners) {
            if (listener.role() == role) {
                return Optional.of(listener);
            }
        }
        return Optional.empty();
    }

    /** Another role of this node as a next hop. Over UDP the request comes from a port that the role knows as its own. */
    public Optional<Candidate> ownCandidate(Role role, SipRequest request, Dialog dialog) {
        return own(role)
                .map(listener -> Candidate.via(
                        nameOfOwn(role), SipUri.of("", listener.local()).with("transport", "udp"), request, dialog));
    }

    public static String nameOfOwn(Role role) {
        return "the node's " + role;
    }

    /** Whether a request comes from {@code trustedPeers}, or from another role of this node. */
    public boolean trusts(Received<?> received) {
        HostPort source = HostPort.of(received.flow().remote());
        return snapshot.network().trusts(received.source()) || isOwn(source);
    }

    public boolean isOwn(HostPort address) {
        return listeners.stream().anyMatch(listener -> listener.isNamedBy(address));
    }

    public boolean isOwn(Role role, HostPort address) {
        return listeners.stream().anyMatch(listener -> listener.role() == role && listener.isNamedBy(address));
    }
}
