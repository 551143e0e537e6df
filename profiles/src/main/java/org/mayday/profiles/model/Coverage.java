package org.mayday.profiles.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.Position;
import org.mayday.ims.RadioId;
import org.mayday.ims.ServiceUrn;
import org.mayday.profiles.routing.AreaIndex;
import org.mayday.profiles.routing.RouteIndex;
import org.mayday.profiles.rows.Area;
import org.mayday.profiles.rows.Match;
import org.mayday.profiles.rows.Route;

/** What the routes say of positions and cells, for those who make cell routes from a map. */
public final class Coverage {
    private final RouteIndex routes;
    private final AreaIndex areas;

    public Coverage(Snapshot snapshot) {
        routes = snapshot.routeIndex();
        areas = snapshot.areaIndex();
    }

    /** For each service, the area route of its own that a call from there would take. */
    public List<Route> routesAt(Position position) {
        Collection<Area> holding = areas.holding(position);
        List<Route> found = new ArrayList<>();
        for (ServiceUrn service : routes.services()) {
            winner(service, holding)
                    .filter(route -> route.service().equals(service))
                    .ifPresent(found::add);
        }
        return found;
    }

    /** The route of exactly this service and cell, but no range that holds the cell. */
    public Optional<Route> routeOf(ServiceUrn service, RadioId cell) {
        return routes.find(service, Match.valueOf(cell.kind().name()), cell)
                .filter(route -> route.place().equals(cell));
    }

    public Optional<Route> routeOf(ServiceUrn service, String area) {
        return routes.find(service, Match.AREA, area);
    }

    private Optional<Route> winner(ServiceUrn service, Collection<Area> smallestFirst) {
        List<RouteIndex.OfService> lineage = routes.lineageOf(service);
        for (Area area : smallestFirst) {
            for (RouteIndex.OfService candidates : lineage) {
                Optional<Route> route = candidates.find(Match.AREA, area.name());
                if (route.isPresent()) {
                    return route;
                }
            }
        }
        return Optional.empty();
    }
}
