package org.mayday.profiles.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.RadioId;
import org.mayday.profiles.rows.Match;
import org.mayday.profiles.rows.Route;

/**
 * Puts what P-Access-Network-Info says in the order in which it counts: by precision, the network's word before the
 * handset's. A handset's value that the network contradicts comes after all of the network's.
 */
final class AccessLocationKeys {
    private static final int LINE = 0;
    private static final int CELL = 1;
    private static final int TRACKING_AREA = 2;
    private static final int NETWORK = 3;
    private static final int CONTRADICTED = 4;

    private AccessLocationKeys() {}

    static List<LocationKey> of(List<AccessNetworkInfo> values) {
        List<LocationKey> networks = new ArrayList<>();
        for (AccessNetworkInfo value : values) {
            if (value.networkProvided()) {
                networks.addAll(keys(value, 0));
            }
        }
        List<LocationKey> all = new ArrayList<>(networks);
        for (AccessNetworkInfo value : values) {
            if (!value.networkProvided()) {
                List<LocationKey> handsets = keys(value, 0);
                all.addAll(contradict(networks, handsets) ? keys(value, CONTRADICTED) : handsets);
            }
        }
        all.sort(Comparator.comparingInt(key -> key.rank));
        return all;
    }

    static boolean isCellOrBetter(LocationKey key) {
        return key.rank / 2 <= CELL;
    }

    static boolean isContradicted(LocationKey key) {
        return key.rank / 2 >= CONTRADICTED;
    }

    /** Whether, at some precision that both speak of, they have nothing in common. */
    private static boolean contradict(List<LocationKey> networks, List<LocationKey> handsets) {
        for (int precision = LINE; precision <= NETWORK && !networks.isEmpty(); precision++) {
            List<Object> said = places(networks, precision);
            List<Object> claimed = places(handsets, precision);
            if (!said.isEmpty() && !claimed.isEmpty() && Collections.disjoint(said, claimed)) {
                return true;
            }
        }
        return false;
    }

    private static List<Object> places(List<LocationKey> keys, int precision) {
        return keys.stream()
                .filter(key -> key.rank / 2 == precision)
                .map(key -> key.place)
                .collect(Collectors.toList());
    }

    private static List<LocationKey> keys(AccessNetworkInfo value, int demotion) {
        String source = value.networkProvided() ? "network-provided " : "";
        int offset = 2 * demotion + (value.networkProvided() ? 0 : 1);
        List<LocationKey> keys = new ArrayList<>();
        for (String line : value.lines()) {
            keys.add(
                    new LocationKey(2 * LINE + offset, Match.LINE, Route.lineKey(line), () -> source + "line " + line));
        }
        value.wlanNodeId()
                .ifPresent(id -> keys.add(
                        new LocationKey(2 * LINE + offset, Match.WLAN, id, () -> source + "access point " + id)));
        for (RadioId id : value.radioIds()) {
            boolean area = id.kind() == RadioId.Kind.TAI;
            String noun = area ? "tracking area " : "cell ";
            int rank = 2 * (area ? TRACKING_AREA : CELL) + offset;
            keys.add(new LocationKey(rank, Match.valueOf(id.kind().name()), id, () -> source + noun + id));
        }
        value.plmn()
                .ifPresent(plmn -> keys.add(
                        new LocationKey(2 * NETWORK + offset, Match.PLMN, plmn, () -> source + "PLMN " + plmn)));
        return keys;
    }
}
