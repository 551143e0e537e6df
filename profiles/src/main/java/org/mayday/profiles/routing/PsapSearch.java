package org.mayday.profiles.routing;

import java.time.Instant;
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
import org.mayday.profiles.rows.EcscfPolicy;
import org.mayday.profiles.rows.Match;
import org.mayday.profiles.rows.Place;
import org.mayday.profiles.rows.Psap;
import org.mayday.profiles.rows.Route;
import org.mayday.profiles.table.Rows;

/** The choice of PSAP for one call (TS 24.229 5.11.2): the most precise location first, then the most specific service. */
public final class PsapSearch {
    private static final int MAX_CLUES_NAMED = 6;

    private final Rows<Psap> psapRows;
    private final NextHops nextHops;
    private final RouteIndex routes;
    private final AreaIndex areas;
    private final ServiceUrn service;
    private final List<RouteIndex.OfService> lineage;

    /** Why the caller's position has ranked after its cell, as a clause of the reason. */
    private String doubt = "";

    public PsapSearch(Rows<Psap> psapRows, NextHops nextHops, RouteIndex routes, AreaIndex areas, ServiceUrn service) {
        this.psapRows = psapRows;
        this.nextHops = nextHops;
        this.routes = routes;
        this.areas = areas;
        this.service = service;
        this.lineage = routes.lineageOf(service);
    }

    public Optional<PsapChoice> choose(CallerLocation location, PlaceIndex places, EcscfPolicy policy, Instant now) {
        Optional<Found> byPosition =
                location.position().filter(Position::isFix).flatMap(position -> byArea(position, "", Basis.OWN));
        doubt = byPosition.map(area -> doubtAbout(location, area, policy, now)).orElse("");
        List<LocationKey> access = AccessLocationKeys.of(location.access());
        int precise = 0;
        while (precise < access.size() && AccessLocationKeys.isCellOrBetter(access.get(precise))) {
            precise++;
        }
        Optional<Found> found = doubt.isEmpty() ? byPosition : Optional.empty();
        found = found.isPresent() ? found : location.address().flatMap(address -> byAddress(address, "", Basis.OWN));
        found = found.isPresent() ? found : best(access.subList(0, precise), Basis.CELL);
        found = found.isPresent() ? found : byPosition;
        found = found.isPresent() ? found : places.of(location).flatMap(this::byPlace);
        found = found.isPresent() ? found : best(access.subList(precise, access.size()), Basis.REGION);
        if (found.isPresent()) {
            Route route = found.get().route;
            String place = found.get().key.toString();
            String why = "The " + place + " has route " + route.name() + " for " + served(route);
            return Optional.of(choice(route, found.get().basis, Optional.of(place), why));
        }
        return defaultRoutes().stream()
                .findFirst()
                .map(route -> choice(route, Basis.DEFAULT, Optional.empty(), whyDefault(route, location, access)));
    }

    private String doubtAbout(CallerLocation location, Found found, EcscfPolicy policy, Instant now) {
        if (location.isStale(policy, now)) {
            return "; the position ranks after the cell, as it is older than " + policy.locationMaxAgeSeconds() + " s";
        }
        Position centre = location.position().orElseThrow(IllegalStateException::new);
        boolean vague = location.isVague(policy)
                && areas.holding(centre).stream()
                        .anyMatch(area -> area.name().equals(found.key.place)
                                && area.boundary().metresToEdge(centre) < location.uncertainty());
        return vague
                ? "; the position ranks after the cell, as its uncertainty of " + Math.round(location.uncertainty())
                        + " m reaches beyond the area " + found.key.place
                : "";
    }

    private Optional<Found> byPlace(Place place) {
        String whose = "place " + place + " with the ";
        Optional<Found> found = place.position().flatMap(position -> byArea(position, whose, Basis.PLACE));
        return found.isPresent() || routes.civicShapes().isEmpty()
                ? found
                : place.address().flatMap(address -> byAddress(address, whose, Basis.PLACE));
    }

    private Optional<Found> byArea(Position position, String whose, Basis basis) {
        List<LocationKey> keys = new ArrayList<>();
        for (Area area : areas.holding(position)) {
            keys.add(new LocationKey(
                    keys.size(), Match.AREA, area.name(), () -> whose + "position " + position + " in area " + area));
        }
        return best(keys, basis);
    }

    private Optional<Found> byAddress(CivicAddress address, String whose, Basis basis) {
        List<LocationKey> keys = new ArrayList<>();
        for (Set<Element> shape : routes.civicShapes()) {
            address.limitedTo(shape)
                    .ifPresent(part -> keys.add(
                            new LocationKey(-shape.size(), Match.CIVIC, part, () -> whose + "address " + part)));
        }
        return best(keys, basis);
    }

    /** The keys come in order of rank. */
    private Optional<Found> best(List<LocationKey> keys, Basis basis) {
        int start = 0;
        while (start < keys.size()) {
            int end = start + 1;
            while (end < keys.size() && keys.get(end).rank == keys.get(start).rank) {
                end++;
            }
            Optional<Found> found = mostSpecific(keys.subList(start, end), basis);
            if (found.isPresent()) {
                return found;
            }
            start = end;
        }
        return Optional.empty();
    }

    private Optional<Found> mostSpecific(List<LocationKey> equallyPrecise, Basis basis) {
        for (RouteIndex.OfService candidates : lineage) {
            for (LocationKey key : equallyPrecise) {
                Optional<Route> route = candidates.find(key.match, key.place);
                if (route.isPresent()) {
                    return Optional.of(new Found(route.get(), key, basis));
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

    private PsapChoice choice(Route route, Basis basis, Optional<String> location, String why) {
        Set<String> names = new LinkedHashSet<>(route.psaps());
        defaultRoutes().forEach(fallback -> names.addAll(fallback.psaps()));
        List<Psap> psaps = new ArrayList<>();
        StringBuilder reason = new StringBuilder(why).append(doubt);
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
        return new PsapChoice(route, basis, psaps, reason.append('.').toString(), location);
    }

    private static final class Found {
        final Route route;
        final LocationKey key;
        final Basis basis;

        Found(Route route, LocationKey key, Basis basis) {
            this.route = route;
            this.key = key;
            this.basis = basis;
        }
    }
}
