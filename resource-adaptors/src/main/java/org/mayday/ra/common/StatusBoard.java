package org.mayday.ra.common;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * What the adaptors know of faults and peers, for the admin API. The SLEE gives one adaptor no way to ask another, but
 * all of them share the library that holds this class.
 */
public final class StatusBoard {
    private static final Set<Alarm> ALARMS = ConcurrentHashMap.newKeySet();
    private static final Map<String, Boolean> PEERS = new ConcurrentHashMap<>();

    private StatusBoard() {}

    static void raised(Alarm alarm) {
        ALARMS.add(alarm);
    }

    static void cleared(Alarm alarm) {
        ALARMS.remove(alarm);
    }

    /** The oldest first. */
    public static List<Alarm> alarms() {
        return ALARMS.stream()
                .sorted(Comparator.comparing(alarm -> alarm.since))
                .collect(Collectors.toList());
    }

    /** A peer is named by its SIP URI, or as the settings name a Diameter peer. */
    public static void peerIs(String peer, boolean up) {
        PEERS.put(peer, up);
    }

    public static void forget(String peer) {
        PEERS.remove(peer);
    }

    /** Empty until the peer has been tried. */
    public static Optional<Boolean> isUp(String peer) {
        return Optional.ofNullable(PEERS.get(peer));
    }
}
