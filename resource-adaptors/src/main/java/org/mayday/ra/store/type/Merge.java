package org.mayday.ra.store.type;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** Joins what two nodes have made of one list at the same time. */
public final class Merge {
    private Merge() {}

    /**
     * An element that one node has added, changed or removed is as that node left it. One that both have changed is the
     * later by {@code age}, and a change outweighs a removal.
     *
     * @param identity what stays the same when an element changes
     * @param age rises when an element changes
     */
    public static <T> List<T> lists(
            List<T> base, List<T> ours, List<T> theirs, Function<T, ?> identity, Comparator<T> age) {
        Map<Object, T> before = byIdentity(base, identity);
        Map<Object, T> own = byIdentity(ours, identity);
        Map<Object, T> other = byIdentity(theirs, identity);
        Predicate<T> unchanged = element -> {
            T earlier = before.get(identity.apply(element));
            return earlier != null && age.compare(earlier, element) == 0;
        };
        Map<Object, T> merged = new LinkedHashMap<>(other);
        merged.entrySet().removeIf(entry -> !own.containsKey(entry.getKey()) && unchanged.test(entry.getValue()));
        own.forEach((name, element) -> {
            T rival = other.get(name);
            boolean outdone = rival != null && !unchanged.test(rival) && age.compare(rival, element) > 0;
            if (!unchanged.test(element) && !outdone) {
                merged.put(name, element);
            }
        });
        return new ArrayList<>(merged.values());
    }

    private static <T> Map<Object, T> byIdentity(List<T> elements, Function<T, ?> identity) {
        Map<Object, T> found = new LinkedHashMap<>();
        elements.forEach(element -> found.put(identity.apply(element), element));
        return found;
    }
}
