package org.mayday.profiles.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.CivicAddress;
import org.mayday.ims.Position;
import org.mayday.ims.ServiceUrn;
import org.mayday.profiles.routing.CallerLocation;
import org.mayday.profiles.routing.PsapChoice;
import org.mayday.profiles.rows.Psap;

/** The whole choice of PSAP against a plain model of the documented order, which tries every row for every call. */
class DecisionModelTest {
    private static final List<String> SERVICES = List.of("urn:service:sos.fire", "urn:service:sos");
    private static final int NONE = Integer.MAX_VALUE;

    /** A square near the equator, where a degree is as wide as it is high. */
    private record Square(String name, double south, double west, double side) {
        double edgeFrom(double lat, double lon) {
            return Math.min(Math.min(lat - south, south + side - lat), Math.min(lon - west, west + side - lon));
        }
    }

    /** Cells and tracking areas are small numbers, so that calls and rows often meet. */
    private record ModelRoute(String service, String match, int first, int last, String psap) {}

    private record Spot(double lat, double lon) {}

    private record Caller(
            String service,
            int cell,
            int tac,
            boolean onWlan,
            Optional<Spot> spot,
            int radius,
            boolean stale,
            int city) {}

    @Property(seed = "30", tries = 400)
    void theIndexesDecideAsTheModelDoes(@ForAll Random random) {
        List<Square> areas = IntStream.range(0, 4)
                .mapToObj(i -> new Square("a" + i, random.nextInt(4) + 1, random.nextInt(4) + 1, 1.1 + i * 0.7))
                .toList();
        Map<Integer, Spot> places = new HashMap<>();
        random.ints(3, 1, 9).forEach(cell -> places.put(cell, spot(random)));
        List<ModelRoute> routes = routes(random);
        Snapshot tables = tables(areas, places, routes);

        for (int i = 0; i < 25; i++) {
            Caller caller = new Caller(
                    SERVICES.get(random.nextInt(2)),
                    1 + random.nextInt(8),
                    1 + random.nextInt(3),
                    random.nextInt(4) == 0,
                    Optional.of(spot(random)).filter(any -> random.nextBoolean()),
                    List.of(0, 160, 20_000, 90_000).get(random.nextInt(4)),
                    random.nextInt(4) == 0,
                    random.nextInt(6));
            ModelRoute expected = decide(caller, areas, places, routes);

            PsapChoice choice = tables.choosePsap(
                            ServiceUrn.parse(caller.service).orElseThrow(), locationOf(caller))
                    .orElseThrow();

            assertThat(choice.psaps())
                    .as("%s: %s", caller, choice)
                    .extracting(Psap::name)
                    .isEqualTo(Stream.of(expected.psap, "p0").distinct().toList());
        }
    }

    private static ModelRoute decide(
            Caller caller, List<Square> areas, Map<Integer, Spot> places, List<ModelRoute> routes) {
        Optional<ModelRoute> byPosition = caller.spot.flatMap(spot -> byArea(spot, caller, areas, routes));
        boolean doubted = byPosition
                .filter(route -> caller.stale
                        || (caller.radius > 165
                                && areas.get(route.first).edgeFrom(caller.spot.get().lat, caller.spot.get().lon)
                                                * 111_195
                                        < caller.radius))
                .isPresent();
        return byPosition
                .filter(any -> !doubted)
                .or(() -> best(routes, caller, "civic", caller.city))
                .or(() -> best(routes, caller, "wlan", caller.onWlan ? 1 : NONE))
                .or(() -> best(routes, caller, "ecgi", caller.cell))
                .or(() -> byPosition)
                .or(() -> Optional.ofNullable(places.get(caller.cell))
                        .flatMap(spot -> byArea(spot, caller, areas, routes)))
                .or(() -> best(routes, caller, "tai", caller.tac))
                .or(() -> best(routes, caller, "plmn", 1))
                .orElse(routes.get(0));
    }

    /** The areas are in order of size. */
    private static Optional<ModelRoute> byArea(Spot spot, Caller caller, List<Square> areas, List<ModelRoute> routes) {
        return IntStream.range(0, areas.size())
                .filter(i -> areas.get(i).edgeFrom(spot.lat, spot.lon) >= 0)
                .boxed()
                .flatMap(i -> best(routes, caller, "area", i).stream())
                .findFirst();
    }

    /** The most specific service, then the narrowest range. */
    private static Optional<ModelRoute> best(List<ModelRoute> routes, Caller caller, String match, int number) {
        return routes.stream()
                .filter(route -> route.match.equals(match)
                        && route.first <= number
                        && number <= route.last
                        && caller.service.startsWith(route.service))
                .min(Comparator.<ModelRoute>comparingInt(route -> SERVICES.indexOf(route.service))
                        .thenComparingInt(route -> route.last - route.first));
    }

    /** Off the borders by more than the model's flat earth is wrong. */
    private static Spot spot(Random random) {
        return new Spot(0.55 + random.nextInt(14) * 0.5, 0.55 + random.nextInt(14) * 0.5);
    }

    private static List<ModelRoute> routes(Random random) {
        Map<String, ModelRoute> routes = new LinkedHashMap<>();
        routes.put("", new ModelRoute(SERVICES.get(1), "default", 0, 0, "p0"));
        for (int i = 1; i <= random.nextInt(14); i++) {
            String match = List.of("area", "area", "civic", "wlan", "ecgi", "ecgi", "tai", "plmn")
                    .get(random.nextInt(8));
            int first = match.equals("wlan") || match.equals("plmn")
                    ? 1
                    : random.nextInt(4) + (match.equals("area") ? 0 : 1);
            int width = match.equals("ecgi") && random.nextBoolean() ? first : 0;
            ModelRoute route = new ModelRoute(SERVICES.get(random.nextInt(2)), match, first, first + width, "p" + i);
            routes.putIfAbsent(route.service + match + first + width, route);
        }
        return List.copyOf(routes.values());
    }

    private static Snapshot tables(List<Square> areas, Map<Integer, Spot> places, List<ModelRoute> routes) {
        return Snapshot.EMPTY
                .withCsv(
                        "psaps",
                        csv("name,uri", routes.stream().map(route -> route.psap + ",sip:" + route.psap + ".example")))
                .withCsv(
                        "areas",
                        csv(
                                "name,wkt",
                                areas.stream()
                                        .map(area ->
                                                "%1$s,\"POLYGON ((%2$s %3$s, %4$s %3$s, %4$s %5$s, %2$s %5$s, %2$s %3$s))\""
                                                        .formatted(
                                                                area.name,
                                                                area.west,
                                                                area.south,
                                                                area.west + area.side,
                                                                area.south + area.side))))
                .withCsv(
                        "places",
                        csv(
                                "name,match,value,lat,lon",
                                places.entrySet().stream()
                                        .map(place -> "c%1$d,ecgi,001-01-%1$d,%2$s,%3$s"
                                                .formatted(
                                                        place.getKey(), place.getValue().lat, place.getValue().lon))))
                .withCsv(
                        "routes",
                        csv(
                                "name,service,match,value,psaps",
                                routes.stream()
                                        .map(route -> String.join(
                                                ",",
                                                route.psap,
                                                route.service,
                                                route.match,
                                                valueOf(route),
                                                route.psap))));
    }

    private static String valueOf(ModelRoute route) {
        return switch (route.match) {
            case "area" -> "a" + route.first;
            case "civic" -> "A3=city" + route.first;
            case "wlan" -> "02aabbccddee";
            case "plmn" -> "001-01";
            case "default" -> "";
            default -> "001-01-" + route.first + ".." + route.last;
        };
    }

    private static String csv(String header, Stream<String> rows) {
        return header + "\n" + rows.collect(Collectors.joining("\n"));
    }

    private static CallerLocation locationOf(Caller caller) {
        String cell = "3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=00101%04X%07X".formatted(caller.tac, caller.cell);
        CallerLocation location = CallerLocation.of(
                        Stream.of(cell, caller.onWlan ? "IEEE-802.11;i-wlan-node-id=02aabbccddee" : "IEEE-802.11")
                                .map(value -> AccessNetworkInfo.parse(value).orElseThrow())
                                .toList())
                .with(CivicAddress.parse("country=DE;A3=City" + caller.city).orElseThrow());
        return caller.spot
                .flatMap(spot -> Position.of(spot.lat, spot.lon))
                .map(position -> location.with(position, caller.radius, caller.stale ? Instant.EPOCH : null))
                .orElse(location);
    }
}
