package org.mayday.sbb.ecscf.conveyance;

import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mayday.ims.CivicAddress;
import org.mayday.ims.location.LocationObject;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.sip.Syntax;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Place;
import org.mayday.sbb.ecscf.location.KnownLocation;

/** The PIDF-LO of a caller. */
final class PlaceDocument {
    private PlaceDocument() {}

    /** The place alone, for a request that already carries whatever the caller has sent. */
    static LocationObject ofPlace(KnownLocation known, Snapshot snapshot) {
        return withPlace(empty(snapshot), known, snapshot);
    }

    /** What the caller has sent comes first. */
    static LocationObject ofAll(KnownLocation known, Snapshot snapshot) {
        LocationObject document = empty(snapshot);
        if (known.own().isPresent()) {
            PidfLo own = known.own().get();
            Instant time = own.time().orElseGet(Instant::now);
            document = own.position().isPresent()
                    ? document.with(own.position().get(), own.uncertainty(), "", time)
                    : document;
            document = own.address().isPresent() ? document.with(own.address().get(), "", time) : document;
        }
        return withPlace(document, known, snapshot);
    }

    private static LocationObject empty(Snapshot snapshot) {
        return new LocationObject(
                snapshot.network().domain(), new DataBlocks(snapshot.network(), Syntax.uniqueToken()).providedBy());
    }

    private static LocationObject withPlace(LocationObject given, KnownLocation known, Snapshot snapshot) {
        Place place = known.place(snapshot).orElse(null);
        if (place == null) {
            return given;
        }
        String method = methodOf(place.kind());
        Instant now = Instant.now();
        LocationObject document = place.position()
                .map(centre -> given.with(centre, place.radius(), method, now))
                .orElse(given);
        return addressOf(place)
                .map(address -> document.with(address, method, now))
                .orElse(document);
    }

    /** RFC 4119 6.1. */
    private static String methodOf(Place.Kind kind) {
        if (kind == Place.Kind.LINE || kind == Place.Kind.SUBNET) {
            return "Manual";
        }
        return kind == Place.Kind.WLAN ? "802.11" : "Cell";
    }

    /** The label goes into the first element for free text that the address leaves unused. */
    private static Optional<CivicAddress> addressOf(Place place) {
        Map<CivicAddress.Element, String> elements = new EnumMap<>(CivicAddress.Element.class);
        place.address()
                .ifPresent(address -> address.elements()
                        .forEach(element ->
                                elements.put(element, address.get(element).orElse(""))));
        Stream.of(CivicAddress.Element.LOC, CivicAddress.Element.NAM, CivicAddress.Element.LMK)
                .filter(element -> !elements.containsKey(element))
                .findFirst()
                .ifPresent(element -> elements.put(element, place.label().orElse("")));
        return CivicAddress.of(elements);
    }
}
