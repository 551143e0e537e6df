package org.mayday.profiles.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.mayday.profiles.rows.HopRole;
import org.mayday.profiles.rows.NextHop;
import org.mayday.profiles.rows.Psap;
import org.mayday.profiles.table.Rows;

/** The next hops of each role, ordered as DNS SRV records are (RFC 2782). */
public final class NextHops {
    private final Map<HopRole, SortedMap<Integer, List<NextHop>>> byRole = new EnumMap<>(HopRole.class);

    public NextHops(Rows<NextHop> hops) {
        for (NextHop hop : hops.all()) {
            byRole.computeIfAbsent(hop.role(), role -> new TreeMap<>())
                    .computeIfAbsent(hop.priority(), priority -> new ArrayList<>())
                    .add(hop);
        }
    }

    boolean has(HopRole role) {
        return byRole.containsKey(role);
    }

    public List<NextHop> inOrder(HopRole role, Random random) {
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

    /** Why the PSAP cannot be reached through these hops, if so. */
    public Optional<String> obstacleTo(Psap psap) {
        return psap.gateway().filter(role -> !has(role)).map(role -> "next-hops has no " + role + " row");
    }
}
