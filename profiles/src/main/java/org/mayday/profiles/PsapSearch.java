package org.mayday.profiles;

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

/** The choice of PSAP for one call (TS 24.229 5.11.2): the most precise location first, then the most specific service. */
final class PsapSearch {
    private static final int MAX_CLUES_NAMED = 6;

    private final Snapshot snapshot;
    private final RouteIndex routes;
    private final ServiceUrn service;
    private final List<RouteIndex.OfService> lineage;

    PsapSearch(Snapshot snapshot, RouteIndex routes, ServiceUrn service) {
        this.snapshot = snapshot;
        this.routes = routes;
        this.service = service;
        this.lineage = routes.lineageOf(service);
    }

    Optional<PsapChoice> choose(CallerLocation location, AreaIndex areas) {
        Optional<PsapChoice> choice =
                location.position().filter(Position::isFix).flatMap(position -> best(areaClues(position, areas)));
        if (!choice.isPresent()) {
            choice = location.address().flatMap(address -> best(civicClues(address)));
        }
        if (choice.isPresent()) {
            return choice;
        }
        List<Clue> access = AccessClues.of(location.access());
        choice = best(access);
        if (choice.isPresent()) {
            return choice;
        }
        return defaultRoutes().stream()
                .findFirst()
                .map(route -> choice(route, Optional.empty(), whyDefault(route, location, access)));
    }

    private static List<Clue> areaClues(Position position, AreaIndex areas) {
        List<Clue> clues = new ArrayList<>();
        for (Area area : areas.holding(position)) {
            clues.add(
                    new Clue(clues.size(), Match.AREA, area.name(), () -> "position " + position + " in area " + area));
        }
        return clues;
    }

    private List<Clue> civicClues(CivicAddress address) {
        List<Clue> clues = new ArrayList<>();
        for (Set<Element> shape : routes.civicShapes()) {
            address.limitedTo(shape)
                    .ifPresent(part -> clues.add(new Clue(-shape.size(), Match.CIVIC, part, () -> "address " + part)));
        }
        return clues;
    }

    /** The clues come in order of rank. */
    private Optional<PsapChoice> best(List<Clue> clues) {
        int start = 0;
        while (start < clues.size()) {
            int end = start + 1;
            while (end < clues.size() && clues.get(end).rank == clues.get(start).rank) {
                end++;
            }
            Optional<PsapChoice> choice = mostSpecific(clues.subList(start, end));
            if (choice.isPresent()) {
                return choice;
            }
            start = end;
        }
        return Optional.empty();
    }

    private Optional<PsapChoice> mostSpecific(List<Clue> equallyPrecise) {
        for (RouteIndex.OfService candidates : lineage) {
            for (Clue clue : equallyPrecise) {
                Optional<Route> found = candidates.find(clue.match, clue.place);
                if (found.isPresent()) {
                    Route route = found.get();
                    String place = clue.toString();
                    return Optional.of(choice(
                            route,
                            Optional.of(place),
                            "The " + place + " has route " + route + " for " + served(route)));
                }
            }
        }
        return Optional.empty();
    }

    private String whyDefault(Route route, CallerLocation location, List<Clue> access) {
        StringJoiner known = new StringJoiner(" or ", "No route is for ", "").setEmptyValue("No location is known");
        location.position().filter(Position::isFix).ifPresent(position -> known.add("position " + position));
        location.address().ifPresent(address -> known.add("address " + address));
        access.stream().limit(MAX_CLUES_NAMED).forEach(clue -> known.add(clue.toString()));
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
            Optional<Psap> psap = snapshot.psap(name);
            Optional<String> obstacle =
                    psap.isPresent() ? snapshot.obstacleTo(psap.get()) : Optional.of("it is not in psaps");
            if (obstacle.isPresent()) {
                reason.append("; ").append(name).append(" is skipped, as ").append(obstacle.get());
            } else {
                psap.ifPresent(psaps::add);
            }
        }
        return new PsapChoice(route, psaps, reason.append('.').toString(), location);
    }
}
