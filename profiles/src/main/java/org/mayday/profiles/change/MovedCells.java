package org.mayday.profiles.change;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.mayday.ims.RadioId;
import org.mayday.ims.ServiceUrn;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.routing.RouteIndex;
import org.mayday.profiles.rows.Match;
import org.mayday.profiles.rows.RadioRange;
import org.mayday.profiles.rows.Route;

/**
 * The cells whose calls a change would offer first to another PSAP, for any service. It counts the cells that a route
 * names before or after. No table says in which tracking area a cell is, so one without a route goes by its PLMN.
 */
public final class MovedCells {
    private static final Set<Match> CELLS = EnumSet.of(Match.ECGI, Match.NCGI, Match.CGI);
    private static final String NOWHERE = "(none)";

    private final Map<List<String>, Long> moves = new HashMap<>();
    private final List<Service> services = new ArrayList<>();

    public MovedCells(Snapshot before, Snapshot after) {
        if (before.routeIndex().equals(after.routeIndex())) {
            return;
        }
        Stream.concat(before.routeIndex().services().stream(), after.routeIndex().services().stream())
                .distinct()
                .sorted(Comparator.comparing(ServiceUrn::toString))
                .forEach(urn -> services.add(new Service(
                        before.routeIndex().lineageOf(urn), after.routeIndex().lineageOf(urn))));
        Map<RadioId, LongStream.Builder> borders = new HashMap<>();
        addBorders(before, borders);
        addBorders(after, borders);
        borders.forEach(
                (scope, numbers) -> compare(scope, numbers.build().sorted().toArray()));
    }

    public long count() {
        return moves.values().stream().mapToLong(Long::longValue).sum();
    }

    /** The number of cells by the PSAP that they leave and the one that they reach. */
    public Map<List<String>, Long> byPsaps() {
        return Collections.unmodifiableMap(moves);
    }

    /** Between two borders, all cells are routed alike. */
    private static void addBorders(Snapshot snapshot, Map<RadioId, LongStream.Builder> borders) {
        for (Route route : snapshot.rows(Route.TABLE).all()) {
            if (CELLS.contains(route.match())) {
                RadioRange range = RadioRange.of(route.place());
                borders.computeIfAbsent(range.first.withNumber(0), scope -> LongStream.builder())
                        .add(range.first.number())
                        .add(range.last + 1);
            }
        }
    }

    private void compare(RadioId scope, long[] borders) {
        Match match = Match.valueOf(scope.kind().name());
        for (int i = 0; i + 1 < borders.length; i++) {
            long cells = borders[i + 1] - borders[i];
            if (cells > 0) {
                move(match, scope.withNumber(borders[i])).ifPresent(move -> moves.merge(move, cells, Long::sum));
            }
        }
    }

    private Optional<List<String>> move(Match match, RadioId cell) {
        for (Service service : services) {
            Optional<Route> before = find(service.before, match, cell);
            Optional<Route> after = find(service.after, match, cell);
            if (before.isPresent() || after.isPresent()) {
                String from = firstPsap(before, service.before, cell);
                String to = firstPsap(after, service.after, cell);
                if (!from.equals(to)) {
                    return Optional.of(Arrays.asList(from, to));
                }
            }
        }
        return Optional.empty();
    }

    private static String firstPsap(Optional<Route> own, List<RouteIndex.OfService> lineage, RadioId cell) {
        Optional<Route> route = own.isPresent() ? own : find(lineage, Match.PLMN, cell.plmn());
        route = route.isPresent() ? route : find(lineage, Match.DEFAULT, Match.DEFAULT);
        return route.map(found -> found.psaps().get(0)).orElse(NOWHERE);
    }

    private static Optional<Route> find(List<RouteIndex.OfService> lineage, Match match, Object place) {
        for (RouteIndex.OfService candidates : lineage) {
            Optional<Route> route = candidates.find(match, place);
            if (route.isPresent()) {
                return route;
            }
        }
        return Optional.empty();
    }

    private static final class Service {
        final List<RouteIndex.OfService> before;
        final List<RouteIndex.OfService> after;

        Service(List<RouteIndex.OfService> before, List<RouteIndex.OfService> after) {
            this.before = before;
            this.after = after;
        }
    }
}
