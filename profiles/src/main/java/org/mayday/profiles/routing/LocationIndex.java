package org.mayday.profiles.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.index.intervalrtree.SortedPackedIntervalRTree;
import org.mayday.ims.RadioId;
import org.mayday.profiles.rows.Match;
import org.mayday.profiles.rows.RadioRange;
import org.mayday.profiles.table.Row;

/**
 * Rows by the location that they are for. Of the ranges that hold a cell, the narrowest counts.
 *
 * @param <R> a route or a place
 */
final class LocationIndex<R extends Row> {
    private final Function<R, Object> locationOf;
    private final Map<Match, RowsByLocation<R>> exact = new EnumMap<>(Match.class);
    private final Map<RadioId, SortedPackedIntervalRTree> ranges = new HashMap<>();

    LocationIndex(Function<R, Object> locationOf) {
        this.locationOf = locationOf;
    }

    /** Returns the row that is for the same location already, and stays. */
    @Nullable
    R add(Match match, R row) {
        Object location = locationOf.apply(row);
        R rival = exact.computeIfAbsent(match, first -> new RowsByLocation<>(locationOf))
                .putIfAbsent(row);
        if (rival == null && location instanceof RadioRange) {
            RadioRange range = (RadioRange) location;
            ranges.computeIfAbsent(range.first.withNumber(0), scope -> new SortedPackedIntervalRTree())
                    .insert((double) range.first.number(), (double) range.last, range);
        }
        return rival;
    }

    /** The trees are built on first use, which must not be a call's. */
    void build() {
        ranges.values().forEach(tree -> tree.query(-1, -1, item -> {}));
    }

    Optional<R> find(Match match, Object location) {
        RowsByLocation<R> rows = exact.get(match);
        if (rows == null) {
            return Optional.empty();
        }
        R found = rows.get(location);
        if (found != null || !(location instanceof RadioId) || ranges.isEmpty()) {
            return Optional.ofNullable(found);
        }
        RadioId id = (RadioId) location;
        List<RadioRange> holding = new ArrayList<>();
        SortedPackedIntervalRTree tree = ranges.get(id.withNumber(0));
        if (tree != null) {
            tree.query((double) id.number(), (double) id.number(), range -> holding.add((RadioRange) range));
        }
        return holding.stream()
                .min(Comparator.comparingLong(RadioRange::width)
                        .thenComparing(
                                range -> Objects.requireNonNull(rows.get(range)).name()))
                .map(rows::get);
    }
}
