package org.mayday.profiles.change;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Area;
import org.mayday.profiles.rows.Match;
import org.mayday.profiles.rows.Place;
import org.mayday.profiles.rows.Route;
import org.mayday.profiles.table.Row;

/** What is valid in {@code places}, but probably not what the operator meant. A node without places is not warned. */
final class PlaceReview {
    private PlaceReview() {}

    static List<String> warnings(Snapshot snapshot) {
        Collection<Place> places = snapshot.rows(Place.TABLE).all();
        List<String> warnings = new ArrayList<>();
        if (places.isEmpty()) {
            return warnings;
        }
        if (!snapshot.rows(Area.TABLE).all().isEmpty()) {
            Stream<Place> outside = places.stream()
                    .filter(place -> place.position()
                            .filter(position -> !snapshot.isInAnArea(position))
                            .isPresent());
            summary("Places outside every area", outside).ifPresent(warnings::add);
        }
        Stream<Route> unplaced = snapshot.rows(Route.TABLE).all().stream()
                .filter(route -> route.match() != Match.TAI)
                .filter(route -> route.cell()
                        .filter(cell ->
                                !snapshot.placeIndex().find(route.match(), cell).isPresent())
                        .isPresent());
        summary("Routes whose cell has no place", unplaced).ifPresent(warnings::add);
        return warnings;
    }

    private static Optional<String> summary(String what, Stream<? extends Row> rows) {
        List<String> names = rows.map(Row::name).collect(Collectors.toList());
        String examples = String.join(", ", names.subList(0, Math.min(names.size(), 10)));
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        what + ": " + examples + (names.size() > 10 ? " and " + (names.size() - 10) + " more" : ""));
    }
}
