package org.mayday.profiles.change;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.mayday.profiles.model.Integrity;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.routing.RouteIndex;
import org.mayday.profiles.rows.Match;
import org.mayday.profiles.rows.RadioRange;
import org.mayday.profiles.rows.Route;

/** Finds what is valid, but probably not what the operator meant. */
public final class Review {
    private static final int EXAMPLES = 3;
    private static final int MOST_OF_A_KIND = 200;

    private Review() {}

    public static List<String> warnings(Snapshot snapshot) {
        AreaReview areas = new AreaReview(snapshot);
        List<String> warnings = new ArrayList<>(Integrity.warnings(snapshot));
        for (List<String> kind : Arrays.asList(
                areas.overlaps(),
                areas.gaps(),
                neverMatching(snapshot, areas),
                singlePsap(snapshot),
                PlaceReview.warnings(snapshot))) {
            warnings.addAll(kind.subList(0, Math.min(kind.size(), MOST_OF_A_KIND)));
            if (kind.size() > MOST_OF_A_KIND) {
                warnings.add("There are " + (kind.size() - MOST_OF_A_KIND) + " more like the last");
            }
        }
        return warnings;
    }

    private static List<String> neverMatching(Snapshot snapshot, AreaReview areas) {
        List<String> found = new ArrayList<>();
        for (Route route : snapshot.rows(Route.TABLE).all()) {
            whyNever(route, snapshot.routeIndex(), areas)
                    .ifPresent(cause -> found.add("Route " + route + " can never match: " + cause));
        }
        return found;
    }

    private static Optional<String> whyNever(Route route, RouteIndex index, AreaReview areas) {
        Route first = index.find(route.service(), route.match(), route.place()).orElse(route);
        if (!first.equals(route)) {
            return Optional.of("route " + first + " has the same service and place");
        }
        if (route.place() instanceof RadioRange && isHidden(route, index)) {
            return Optional.of("narrower routes cover all of its range");
        }
        if (route.match() == Match.AREA && areas.isHidden(route)) {
            return Optional.of("smaller areas with routes cover all of its area");
        }
        return Optional.empty();
    }

    private static boolean isHidden(Route route, RouteIndex index) {
        RadioRange range = RadioRange.of(route.place());
        long number = range.first.number();
        while (number <= range.last) {
            Route winner = index.find(route.service(), route.match(), range.first.withNumber(number))
                    .orElse(route);
            if (winner.equals(route)) {
                return false;
            }
            number = RadioRange.of(winner.place()).last + 1;
        }
        return true;
    }

    /** One warning for each PSAP, however many cells it has. */
    private static List<String> singlePsap(Snapshot snapshot) {
        Map<String, List<Route>> byPsap = new TreeMap<>();
        for (Route route : snapshot.rows(Route.TABLE).all()) {
            String first = route.psaps().get(0);
            if (!route.service().isTest() && route.psaps().stream().allMatch(first::equals)) {
                byPsap.computeIfAbsent(first, psap -> new ArrayList<>()).add(route);
            }
        }
        List<String> found = new ArrayList<>();
        byPsap.forEach((psap, routes) -> {
            String names = routes.stream().limit(EXAMPLES).map(Route::name).collect(Collectors.joining(", "));
            String more = routes.size() > EXAMPLES ? " and " + (routes.size() - EXAMPLES) + " more" : "";
            found.add((routes.size() == 1 ? "Route " + names + " has" : "Routes " + names + more + " have")
                    + " a single PSAP, " + psap);
        });
        return found;
    }
}
