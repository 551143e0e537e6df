package org.mayday.ra.admin.api;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.CivicAddress;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.Position;
import org.mayday.ims.ServiceUrn;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.routing.CallerLocation;
import org.mayday.profiles.routing.PsapChoice;
import org.mayday.profiles.rows.Place;
import org.mayday.profiles.rows.Psap;

/** {@code GET /api/route}: where a call would go, by the code that routes real calls. */
final class RouteQuery {

    private static final Pattern HEADER_VALUE = Pattern.compile("(?:[^,\"]++|\"(?:[^\"\\\\]++|\\\\.)*+\"?)++");

    private final Query query;

    RouteQuery(HttpServerRequest request) {
        query = new Query(request, "service", "pani", "lat", "lon", "civic", "address");
    }

    JsonObject answer(Snapshot snapshot) {
        ServiceUrn service =
                query.value("service", ServiceUrn::parse, "a service URN").orElse(ServiceUrn.SOS);
        CivicAddress address = query.value("civic", CivicAddress::parse, "an address such as country=DE;A1=Bayern")
                .orElse(null);
        CallerLocation told = new CallerLocation(access(), position().orElse(null), address);
        CallerLocation location = query.value("address", IpLiteral::parse, "an IP address")
                .map(told::from)
                .orElse(told);
        PsapChoice choice = snapshot.choosePsap(service, location)
                .orElseThrow(() -> new ApiException(404, "no route applies to " + service + " there"));
        return new JsonObject()
                .put("route", choice.route())
                .put(
                        "psaps",
                        new JsonArray(choice.psaps().stream().map(Psap::name).collect(Collectors.toList())))
                .put("reason", choice.reason())
                .put("match", choice.match().toString())
                .put(
                        "place",
                        snapshot.placeIndex().of(location).flatMap(Place::label).orElse(null));
    }

    private List<AccessNetworkInfo> access() {
        List<AccessNetworkInfo> values = new ArrayList<>();
        for (String header : query.all("pani")) {
            Matcher value = HEADER_VALUE.matcher(header);
            while (value.find()) {
                // As in a call, a value that cannot be read counts as absent.
                AccessNetworkInfo.parse(value.group()).ifPresent(values::add);
            }
        }
        return values;
    }

    private Optional<Position> position() {
        if (query.text("lat").isPresent() != query.text("lon").isPresent()) {
            throw new ApiException(400, "lat and lon go together");
        }
        Optional<Position> latitude = query.value("lat", text -> degrees(text, text + " 0"), "degrees from -90 to 90");
        Optional<Position> longitude =
                query.value("lon", text -> degrees(text, "0 " + text), "degrees from -180 to 180");
        return latitude.flatMap(north -> longitude.flatMap(east -> Position.of(north.latitude(), east.longitude())));
    }

    /** A decimal comma would be taken for the space between two numbers. */
    private static Optional<Position> degrees(String number, String position) {
        return number.matches("[^\\s,]+") ? Position.parse(position) : Optional.empty();
    }
}
