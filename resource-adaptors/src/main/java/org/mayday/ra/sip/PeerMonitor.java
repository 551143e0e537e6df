package org.mayday.ra.sip;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.mayday.ra.common.AdaptorStatus;
import org.mayday.ra.sip.type.PeerHealth;

/** Keeps the state of each SIP peer, and its alarm. */
final class PeerMonitor implements PeerHealth {
    private static final String PEER_DOWN = "sip.peer-down";
    private static final String NONE_ANSWERED = "sip.none-answered";
    /** One lost probe is not an outage. */
    private static final int PROBES_UNTIL_DOWN = 2;

    /** A group can be a route, of which there may be millions. The oldest alarm gives way. */
    private static final int MOST_GROUPS = 1000;

    /** A peer that answered its probes all along is taken to be back after this. */
    private static final long QUIET_NANOS = TimeUnit.MINUTES.toNanos(5);

    private final Set<String> unanswered = new LinkedHashSet<>();
    private final Map<String, Set<String>> members = new HashMap<>();
    private final Map<String, Long> lastUnanswered = new HashMap<>();
    private final AdaptorStatus alarms;
    private final Map<String, Integer> missedProbes = new ConcurrentHashMap<>();

    private final Set<String> refusing = ConcurrentHashMap.newKeySet();

    PeerMonitor(AdaptorStatus alarms) {
        this.alarms = alarms;
    }

    @Override
    public boolean isDown(String uri) {
        return missedProbes.getOrDefault(uri, 0) >= PROBES_UNTIL_DOWN;
    }

    @Override
    public void probed(String uri, boolean answered) {
        if (answered) {
            Integer missed = missedProbes.put(uri, 0);
            if (!refusing.contains(uri)) {
                clearGroupsOf(uri, missed != null && missed > 0);
                alarms.clear(PEER_DOWN, uri);
                alarms.peerIs(uri, true);
            }
        } else if (missedProbes.merge(uri, 1, Integer::sum) == PROBES_UNTIL_DOWN) {
            alarms.peerIs(uri, false);
            String cause = uri + " does not answer OPTIONS";
            alarms.raise(PEER_DOWN, uri, cause, "calls try it last", "check the peer and the network to it");
        }
    }

    @Override
    public void refusesCredentials(String uri, String cause) {
        refusing.add(uri);
        missedProbes.putIfAbsent(uri, 0);
        alarms.peerIs(uri, false);
        alarms.raise(
                PEER_DOWN,
                uri,
                cause,
                "calls through it go to the next PSAP, and callbacks may not arrive",
                "check its row in trunks, and the account at the carrier");
    }

    @Override
    public void acceptsCredentials(String uri) {
        if (refusing.remove(uri)) {
            probed(uri, true);
        }
    }

    @Override
    public void retain(Set<String> uris) {
        missedProbes.keySet().stream().filter(uri -> !uris.contains(uri)).forEach(this::forget);
    }

    @Override
    public synchronized void noneAnswered(String group, String attempts) {
        if (!unanswered.add(group)) {
            return;
        }
        String cause = "none of " + group + " took a request (" + attempts + ")";
        alarms.raise(NONE_ANSWERED, group, cause, "the request failed", "check these peers and the network to them");
        if (unanswered.size() > MOST_GROUPS) {
            oneAnswered(unanswered.iterator().next());
        }
    }

    @Override
    public synchronized void oneAnswered(String group) {
        unanswered.remove(group);
        members.remove(group);
        lastUnanswered.remove(group);
        alarms.clear(NONE_ANSWERED, group);
    }

    @Override
    public synchronized void awaitReturn(String group, Set<String> uris) {
        if (unanswered.contains(group)) {
            members.put(group, uris);
            lastUnanswered.put(group, System.nanoTime());
        }
    }

    private synchronized void clearGroupsOf(String uri, boolean wasAway) {
        long now = System.nanoTime();
        new HashMap<>(members).forEach((group, uris) -> {
            if (uris.contains(uri) && (wasAway || now - lastUnanswered.getOrDefault(group, now) > QUIET_NANOS)) {
                oneAnswered(group);
            }
        });
    }

    private void forget(String uri) {
        missedProbes.remove(uri);
        refusing.remove(uri);
        alarms.forgetPeer(uri);
        alarms.clear(PEER_DOWN, uri);
    }
}
