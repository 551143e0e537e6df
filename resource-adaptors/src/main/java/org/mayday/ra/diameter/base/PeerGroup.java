package org.mayday.ra.diameter.base;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mayday.ra.common.Finding;
import org.mayday.settings.DiameterPeer;

/** The peers of one application, in the order in which a request tries them. Used on the links' thread. */
public final class PeerGroup {
    /** How long a peer that has left a request unanswered comes last. */
    private static final long DEMOTION_NANOS = TimeUnit.MINUTES.toNanos(1);

    final Application application;
    final Redirects redirects;
    private final Optional<String> realm;
    private final List<PeerLink> links = new ArrayList<>();
    private final Map<PeerLink, Long> lastSilence = new HashMap<>();

    /** Without a realm, requests go to the one that each peer names as its own. */
    public PeerGroup(
            Peers peers,
            Application application,
            List<DiameterPeer> addresses,
            Optional<String> realm,
            PeerLink.Listener listener) {
        this.application = application;
        this.realm = realm;
        redirects = new Redirects(peers, application, links, listener);
        addresses.forEach(peer -> links.add(peers.add(peer, application, listener)));
    }

    /** May be called on any thread. */
    public List<PeerLink> links() {
        return Collections.unmodifiableList(links);
    }

    /** May be called on any thread. */
    public boolean isConnected() {
        return links.stream().anyMatch(PeerLink::isOpen);
    }

    /** May be called on any thread. The name is the application's in the settings, such as {@code rx}. */
    public List<Finding> diagnose(String name) {
        return links.stream()
                .flatMap(link -> PeerDiagnosis.of(link, name, realm).stream())
                .collect(Collectors.toList());
    }

    /**
     * Takes a request to any server.
     *
     * @param request makes the request without its Destination-Realm, once for each peer that is tried
     */
    public void send(Supplier<DiameterMessage> request, Delivery.Outcome outcome) {
        List<PeerLink> candidates = new ArrayList<>();
        redirects.cached().ifPresent(candidates::add);
        candidates.addAll(links);
        new Delivery(this, request, null, silentLast(candidates), outcome).tryNext("none is configured");
    }

    /** Takes a request to one server: by the link that has reached it before, or else through an agent. */
    public void send(Server server, Supplier<DiameterMessage> request, Delivery.Outcome outcome) {
        Optional<PeerLink> known = redirects
                .allLinks()
                .filter(link -> link.toString().equals(server.link))
                .findFirst();
        boolean direct =
                known.filter(link -> link.host().equalsIgnoreCase(server.host)).isPresent();
        List<PeerLink> candidates = new ArrayList<>();
        known.ifPresent(candidates::add);
        for (PeerLink link : links) {
            boolean relays = link.capabilities().filter(said -> said.relays).isPresent();
            if (!server.host.isEmpty() && (relays || !direct)) {
                candidates.add(link);
            }
        }
        new Delivery(this, request, server, candidates, outcome).tryNext("it is no longer configured");
    }

    String realmOf(PeerLink link, @Nullable Server server) {
        if (realm.isPresent()) {
            return realm.get();
        }
        return server != null && !server.realm.isEmpty()
                ? server.realm
                : link.capabilities().map(said -> said.realm).orElse("");
    }

    void noteSilence(PeerLink link) {
        if (links.contains(link)) {
            lastSilence.put(link, System.nanoTime());
        }
    }

    private List<PeerLink> silentLast(List<PeerLink> candidates) {
        long now = System.nanoTime();
        lastSilence.values().removeIf(since -> now - since > DEMOTION_NANOS);
        candidates.sort(Comparator.comparing(lastSilence::containsKey));
        return candidates;
    }
}
