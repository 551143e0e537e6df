package org.mayday.profiles.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mayday.ims.CivicAddress;
import org.mayday.ims.CivicAddress.Element;
import org.mayday.ims.ServiceUrn;
import org.mayday.profiles.rows.Match;
import org.mayday.profiles.rows.Route;
import org.mayday.profiles.table.Problem;
import org.mayday.profiles.table.Rows;

/** The routes by service and place. */
public final class RouteIndex {

    private final Map<ServiceUrn, OfService> services = new HashMap<>();
    private final List<Set<Element>> civicShapes;
    private final List<Problem> conflicts = new ArrayList<>();
    private final Set<String> psapsUsed = new HashSet<>();

    public RouteIndex(Rows<Route> routes) {
        Set<Set<Element>> shapes = new LinkedHashSet<>();
        for (Route route : routes.all()) {
            Route rival = services.computeIfAbsent(route.service(), service -> new OfService())
                    .routes
                    .add(route.match(), route);
            if (rival != null && !rival.psaps().equals(route.psaps())) {
                String cause = "route " + rival + " sends the same calls elsewhere";
                conflicts.add(Problem.of(route, Route.VALUE, route.value(), cause));
            }
            if (route.match() == Match.CIVIC) {
                shapes.add(((CivicAddress) route.place()).elements());
            }
            psapsUsed.addAll(route.psaps());
        }
        services.values().forEach(each -> each.routes.build());
        civicShapes = new ArrayList<>(shapes);
        civicShapes.sort(Comparator.comparingInt(shape -> -shape.size()));
    }

    /** The routes of the service, then those of each of its parents. */
    public List<OfService> lineageOf(ServiceUrn service) {
        List<OfService> lineage = new ArrayList<>();
        for (Optional<ServiceUrn> next = Optional.of(service);
                next.isPresent();
                next = next.get().parent()) {
            OfService routes = services.get(next.get());
            if (routes != null) {
                lineage.add(routes);
            }
        }
        return lineage;
    }

    public Set<ServiceUrn> services() {
        return services.keySet();
    }

    /** Among the routes of exactly this service. */
    public Optional<Route> find(ServiceUrn service, Match match, Object place) {
        return Optional.ofNullable(services.get(service)).flatMap(routes -> routes.find(match, place));
    }

    /** The sets of elements that civic routes ask for, the largest first. */
    List<Set<Element>> civicShapes() {
        return civicShapes;
    }

    /** Routes that never apply, because another has their service and place. */
    public List<Problem> conflicts() {
        return conflicts;
    }

    public Set<String> psapsUsed() {
        return psapsUsed;
    }

    /** The routes of exactly one service. */
    public static final class OfService {
        private final LocationIndex<Route> routes = new LocationIndex<>(Route::place);

        /** The route for exactly this place, or else for the narrowest range that holds it. */
        public Optional<Route> find(Match match, Object place) {
            return routes.find(match, place);
        }

        Optional<Route> defaultRoute() {
            return find(Match.DEFAULT, Match.DEFAULT);
        }
    }
}
