package org.mayday.profiles.change;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Area;
import org.mayday.profiles.rows.Match;
import org.mayday.profiles.rows.Route;

/** The areas, networks and other places whose calls a change would offer first to another PSAP. No table counts their cells. */
public final class MovedPlaces {
    private static final Set<Match> CELLS = EnumSet.of(Match.ECGI, Match.NCGI, Match.CGI);

    private MovedPlaces() {}

    /** One sentence for each. */
    public static List<String> between(Snapshot before, Snapshot after, List<TableChange> changes) {
        Set<String> moves = new LinkedHashSet<>();
        Set<String> routedAreas = after.rows(Route.TABLE).all().stream()
                .filter(route -> route.match() == Match.AREA)
                .map(Route::value)
                .collect(Collectors.toSet());
        for (TableChange change : changes) {
            for (RowChange row : change.rows()) {
                Stream.of(row.before, row.after)
                        .filter(side -> side instanceof Route && !CELLS.contains(((Route) side).match()))
                        .forEach(route -> move(before, after, (Route) route).ifPresent(moves::add));
                if (row.after instanceof Area && row.before != null && routedAreas.contains(row.name())) {
                    moves.add("calls from where the border of area " + row.name() + " moves");
                }
            }
        }
        return new ArrayList<>(moves);
    }

    private static Optional<String> move(Snapshot before, Snapshot after, Route route) {
        String from = firstPsap(before, route);
        String to = firstPsap(after, route);
        String place =
                route.match() == Match.DEFAULT ? "every place without a route" : route.match() + " " + route.value();
        return from.equals(to)
                ? Optional.empty()
                : Optional.of("calls for " + route.service() + " from " + place + ": from " + from + " to " + to);
    }

    private static String firstPsap(Snapshot snapshot, Route like) {
        return snapshot.routeIndex()
                .find(like.service(), like.match(), like.place())
                .map(route -> route.psaps().get(0))
                .orElse("a wider route");
    }
}
