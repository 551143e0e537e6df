package org.mayday.profiles.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Cidr;
import org.mayday.profiles.rows.Match;
import org.mayday.profiles.rows.Place;
import org.mayday.profiles.table.Problem;
import org.mayday.profiles.table.Rows;

/** Finds a caller's place: by line or access point, then by cell, then by tracking area, and last by address. */
public final class PlaceIndex {
    private final LocationIndex<Place> byAccess = new LocationIndex<>(Place::key);
    private final Map<Object, Place> bySubnet = new HashMap<>();
    private final Set<Integer> longestPrefixFirst = new TreeSet<>(Comparator.reverseOrder());
    private final List<Problem> conflicts = new ArrayList<>();
    private final boolean empty;

    public PlaceIndex(Rows<Place> places) {
        empty = places.all().isEmpty();
        for (Place place : places.all()) {
            Place rival = add(place);
            if (rival != null) {
                conflicts.add(
                        Problem.of(place, Place.VALUE, place.texts().get(1), "the place " + rival + " has it too"));
            }
        }
        byAccess.build();
    }

    private @Nullable Place add(Place place) {
        if (place.kind() != Place.Kind.SUBNET) {
            return byAccess.add(Match.valueOf(place.kind().name()), place);
        }
        longestPrefixFirst.add(((Cidr) place.key()).prefixLength());
        return bySubnet.putIfAbsent(place.key(), place);
    }

    /** What the network contradicts tells no place. */
    public Optional<Place> of(CallerLocation location) {
        if (empty) {
            return Optional.empty();
        }
        for (LocationKey key : AccessLocationKeys.of(location.access())) {
            Optional<Place> place =
                    AccessLocationKeys.isContradicted(key) ? Optional.empty() : find(key.match, key.place);
            if (place.isPresent()) {
                return place;
            }
        }
        return location.source()
                .flatMap(address -> longestPrefixFirst.stream()
                        .map(length -> Cidr.holding(address, length).map(bySubnet::get))
                        .filter(Optional::isPresent)
                        .map(Optional::get)
                        .findFirst());
    }

    public Optional<Place> find(Match match, Object location) {
        return byAccess.find(match, location);
    }

    public List<Problem> conflicts() {
        return conflicts;
    }
}
