package org.mayday.container.routing;

import java.util.ArrayList;
import java.util.List;

/** Changed copies of lists. With one or two members, as most of an entity's have, they take half an ArrayList's room. */
final class ShortLists {
    private ShortLists() {}

    static <T> List<T> with(List<T> list, T member) {
        if (list.size() < 2) {
            return list.isEmpty() ? List.of(member) : List.of(list.get(0), member);
        }
        List<T> longer = new ArrayList<>(list);
        longer.add(member);
        return longer;
    }

    static <T> List<T> without(List<T> list, T member) {
        int index = list.indexOf(member);
        if (index < 0) {
            return list;
        }
        if (list.size() <= 2) {
            return list.size() == 1 ? List.of() : List.of(list.get(1 - index));
        }
        List<T> shorter = new ArrayList<>(list);
        shorter.remove(index);
        return shorter;
    }
}
