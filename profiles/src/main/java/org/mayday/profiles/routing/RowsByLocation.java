package org.mayday.profiles.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A hash table of rows that know their own keys. A HashMap's entries would be an eighth of a large table's memory. */
final class RowsByLocation<R> {
    private final Function<R, Object> location;
    private List<@Nullable R> slots = emptySlots(8);
    private int size;

    RowsByLocation(Function<R, Object> location) {
        this.location = location;
    }

    /** Returns the row that is for the same location already, and stays. */
    @Nullable
    R putIfAbsent(R row) {
        int slot = slotOf(location.apply(row));
        R rival = slots.get(slot);
        if (rival == null) {
            slots.set(slot, row);
            if (++size > slots.size() / 2) {
                grow();
            }
        }
        return rival;
    }

    @Nullable
    R get(Object key) {
        return slots.get(slotOf(key));
    }

    /** Where the key's row is, or else the free slot that it would get. */
    private int slotOf(Object key) {
        int mask = slots.size() - 1;
        // Cells have consecutive numbers, which must not fill consecutive slots.
        int slot = (key.hashCode() * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
        for (R row = slots.get(slot); row != null && !location.apply(row).equals(key); row = slots.get(slot)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        List<@Nullable R> before = slots;
        slots = emptySlots(2 * before.size());
        for (R row : before) {
            if (row != null) {
                slots.set(slotOf(location.apply(row)), row);
            }
        }
    }

    private static <R> List<@Nullable R> emptySlots(int count) {
        return new ArrayList<>(Collections.nCopies(count, null));
    }
}
