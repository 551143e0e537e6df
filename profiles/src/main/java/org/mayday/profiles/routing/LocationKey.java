package org.mayday.profiles.routing;

import java.util.function.Supplier;
import org.mayday.profiles.rows.Match;

/** One thing known of the caller's place, in the form that routes are indexed by. */
final class LocationKey {
    /** Keys of one rank are equally precise, so the service decides between their routes. */
    final int rank;

    final Match match;
    final Object place;
    private final Supplier<String> description;

    LocationKey(int rank, Match match, Object place, Supplier<String> description) {
        this.rank = rank;
        this.match = match;
        this.place = place;
        this.description = description;
    }

    @Override
    public String toString() {
        return description.get();
    }
}
