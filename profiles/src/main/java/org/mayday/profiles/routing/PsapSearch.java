package org.mayday.profiles.routing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.mayday.ims.CivicAddress;
import org.mayday.ims.CivicAddress.Element;
import org.mayday.ims.Position;
import org.mayday.ims.ServiceUrn;
import org.mayday.profiles.rows.Area;
import org.mayday.profiles.rows.Match;
import org.mayday.profiles.rows.Psap;
import org.mayday.profiles.rows.Route;
import org.mayday.profiles.table.Rows;

/** The choice of PSAP for one call (TS 24.229 5.11.2): the most precise location first, then the most specific service. */
public final class PsapSearch {
    private static final int MAX_CLUES_NAMED = 6;

    private final Rows<Psap> psapRows;
    private final NextHops nextHops;
    private final RouteIndex routes;
    private final ServiceUrn service;
    private final List<RouteIndex.OfService> lineage;

    public PsapSearch(Rows<Psap> psapRows, NextHops nextHops, RouteIndex routes, ServiceUrn service) {
        this.psapRows = psapRows;
        this.nextHops = nextHops;
        this.routes = routes;
        this.service = service;
        this.lineage = routes.lineageOf(service);
    }

    public Optional<PsapChoice> choose(CallerLocation location, AreaIndex areas) {
        Optional<PsapChoice> choice =
                location.position().filter(Position::isFix).flatMap(position -> best(areaKeys(position, areas)));
        if (!choice.isPresent()) {
            choice = location.address().flatMap(address -> best(civicKeys(address)));
        }
        if (choice.isPresent()) {
            return choice;
        }
        List<LocationKey> access = AccessLocationKeys.of(location.access());
        choice = best(access);
        if (choice.isPresent()) {
            return choice;
        }
        return defaultRoutes().stream()
                .findFirst()
                .map(route -> choice(route, Optional.empty(), whyDefault(route, location, access)));
    }

    private static List<LocationKey> areaKeys(Position position, AreaIndex areas) {
        List<LocationKey> keys = new ArrayList<>();
        for (Area area : areas.holding(position)) {
            keys.add(new LocationKey(
                    keys.size(), Match.AREA, area.name(), () -> "position " + position + " in area " + area));
        }
        return keys;
    }

    private List<LocationKey> civicKeys(CivicAddress address) {
        List<LocationKey> keys = new ArrayList<>();
        for (Set<Element> shape : routes.civicShapes()) {
            address.limitedTo(shape)
                    .ifPresent(part ->
                            keys.add(new LocationKey(-shape.size(), Match.CIVIC, part, () -> "address " + part)));
        }
        return keys;
    }

    /** The keys come in order of rank. */
    private Optional<PsapChoice> best(List<LocationKey> keys) {
        int start = 0;
        while (start < keys.size()) {
            int end = start + 1;
            while (end < keys.size() && keys.get(end).rank == keys.get(start).rank) {
                end++;
            }
            Optional<PsapChoice> choice = mostSpecific(keys.subList(start, end));
            if (choice.isPresent()) {
                return choice;
            }
            start = end;
        }
        return Optional.empty();
    }

    private Optional<PsapChoice> mostSpecific(List<LocationKey> equallyPrecise) {
        for (RouteIndex.OfService candidates : lineage) {
            for (LocationKey key : equallyPrecise) {
                Optional<Route> found = candidates.find(key.match, key.place);
                if (found.isPresent()) {
                    Route route = found.get();
                    String place = key.toString();
                    return Optional.of(choice(
                            route,
                            Optional.of(place),
                            "The " + place + " has route " + route + " for " + served(route)));
                }
            }
        }
        return Optional.empty();
    }

    private String whyDefault(Route route, CallerLocation location, List<LocationKey> access) {
        StringJoiner known = new StringJoiner(" or ", "No route is for ", "").setEmptyValue("No location is known");
        location.position().filter(Position::isFix).ifPresent(position -> known.add("position " + position));
        location.address().ifPresent(address -> known.add("address " + address));
        access.stream().limit(MAX_CLUES_NAMED).forEach(key -> known.add(key.toString()));
        return known + ", so the call takes the default route " + route + " for " + served(route);
    }

    private String served(Route route) {
        return route.service().equals(service) ? service.toString() : route.service() + ", which covers " + service;
    }

    private List<Route> defaultRoutes() {
        List<Route> defaults = new ArrayList<>();
        lineage.forEach(candidates -> candidates.defaultRoute().ifPresent(defaults::add));
        return defaults;
    }

    private PsapChoice choice(Route route, Optional<String> location, String why) {
        Set<String> names = new LinkedHashSet<>(route.psaps());
        defaultRoutes().forEach(fallback -> names.addAll(fallback.psaps()));
        List<Psap> psaps = new ArrayList<>();
        StringBuilder reason = new StringBuilder(why);
        for (String name : names) {
            Optional<Psap> psap = psapRows.find(name);
            Optional<String> obstacle =
                    psap.isPresent() ? nextHops.obstacleTo(psap.get()) : Optional.of("it is not in psaps");
            if (obstacle.isPresent()) {
                reason.append("; ").append(name).append(" is skipped, as ").append(obstacle.get());
            } else {
                psap.ifPresent(psaps::add);
            }
        }
        return new PsapChoice(route, psaps, reason.append('.').toString(), location);
    }
}
