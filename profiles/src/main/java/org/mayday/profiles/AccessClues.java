package org.mayday.profiles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.RadioId;

/**
 * Puts what P-Access-Network-Info says in the order in which it counts: by precision, the network's word before the
 * handset's. A handset's value that the network contradicts comes after all of the network's.
 */
final class AccessClues {
    private static final int LINE = 0;
    private static final int CELL = 1;
    private static final int TRACKING_AREA = 2;
    private static final int NETWORK = 3;
    private static final int CONTRADICTED = 4;

    private AccessClues() {}

    static List<Clue> of(List<AccessNetworkInfo> values) {
        List<Clue> networks = new ArrayList<>();
        for (AccessNetworkInfo value : values) {
            if (value.networkProvided()) {
                networks.addAll(clues(value, 0));
            }
        }
        List<Clue> all = new ArrayList<>(networks);
        for (AccessNetworkInfo value : values) {
            if (!value.networkProvided()) {
                List<Clue> handsets = clues(value, 0);
                all.addAll(contradict(networks, handsets) ? clues(value, CONTRADICTED) : handsets);
            }
        }
        all.sort(Comparator.comparingInt(clue -> clue.rank));
        return all;
    }

    /** Whether, at some precision that both speak of, they have nothing in common. */
    private static boolean contradict(List<Clue> networks, List<Clue> handsets) {
        for (int precision = LINE; precision <= NETWORK && !networks.isEmpty(); precision++) {
            List<Object> said = places(networks, precision);
            List<Object> claimed = places(handsets, precision);
            if (!said.isEmpty() && !claimed.isEmpty() && Collections.disjoint(said, claimed)) {
                return true;
            }
        }
        return false;
    }

    private static List<Object> places(List<Clue> clues, int precision) {
        return clues.stream()
                .filter(clue -> clue.rank / 2 == precision)
                .map(clue -> clue.place)
                .collect(Collectors.toList());
    }

    private static List<Clue> clues(AccessNetworkInfo value, int demotion) {
        String source = value.networkProvided() ? "network-provided " : "";
        int offset = 2 * demotion + (value.networkProvided() ? 0 : 1);
        List<Clue> clues = new ArrayList<>();
        for (String line : value.lines()) {
            clues.add(new Clue(2 * LINE + offset, Match.LINE, Route.lineKey(line), () -> source + "line " + line));
        }
        value.wlanNodeId()
                .ifPresent(id ->
                        clues.add(new Clue(2 * LINE + offset, Match.WLAN, id, () -> source + "access point " + id)));
        for (RadioId id : value.radioIds()) {
            boolean area = id.kind() == RadioId.Kind.TAI;
            String noun = area ? "tracking area " : "cell ";
            int rank = 2 * (area ? TRACKING_AREA : CELL) + offset;
            clues.add(new Clue(rank, Match.valueOf(id.kind().name()), id, () -> source + noun + id));
        }
        value.plmn()
                .ifPresent(plmn ->
                        clues.add(new Clue(2 * NETWORK + offset, Match.PLMN, plmn, () -> source + "PLMN " + plmn)));
        return clues;
    }
}
