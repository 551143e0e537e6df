package org.mayday.profiles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.mayday.profiles.table.Rows;

/** The next hops of each role, ordered as DNS SRV records are (RFC 2782). */
final class NextHops {
    private final Map<HopRole, SortedMap<Integer, List<NextHop>>> byRole = new EnumMap<>(HopRole.class);

    NextHops(Rows<NextHop> hops) {
        for (NextHop hop : hops.all()) {
            byRole.computeIfAbsent(hop.role(), role -> new TreeMap<>())
                    .computeIfAbsent(hop.priority(), priority -> new ArrayList<>())
                    .add(hop);
        }
    }

    boolean has(HopRole role) {
        return byRole.containsKey(role);
    }

    List<NextHop> inOrder(HopRole role, Random random) {
        List<NextHop> order = new ArrayList<>();
        for (List<NextHop> peers :
                byRole.getOrDefault(role, Collections.emptySortedMap()).values()) {
            List<NextHop> left = new ArrayList<>(peers);
            while (!left.isEmpty()) {
                order.add(left.remove(draw(left, random)));
            }
        }
        return order;
    }

    /** A hop of weight 0 is drawn only when no other is left. */
    private static int draw(List<NextHop> hops, Random random) {
        double ticket = random.nextDouble()
                * (double) hops.stream().mapToLong(NextHop::weight).sum();
        for (int i = 0; i < hops.size(); i++) {
            ticket -= hops.get(i).weight();
            if (ticket < 0) {
                return i;
            }
        }
        return 0;
    }
}
