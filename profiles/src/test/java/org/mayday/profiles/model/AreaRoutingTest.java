package org.mayday.profiles.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mayday.ims.Position;
import org.mayday.ims.ServiceUrn;
import org.mayday.profiles.routing.CallerLocation;

/** Routing by position against an oracle that shares no code with it: it sums angles around the caller. */
class AreaRoutingTest {
    /** Longitudes run on past the 180th meridian. */
    private record Ring(double[][] vertices) {
        /** A star whose edges all stay between 0.35 and 1 times the radius from its centre. */
        static Ring around(double x, double y, double radius, int corners, Random random) {
            double[][] vertices = new double[corners + 1][];
            int direction = random.nextBoolean() ? 1 : -1;
            for (int i = 0; i < corners; i++) {
                double angle = direction * 2 * Math.PI * i / corners;
                double distance = radius * random.nextDouble(0.5, 1);
                vertices[i] = new double[] {x + distance * Math.cos(angle), y + distance * Math.sin(angle)};
            }
            vertices[corners] = vertices[0];
            return new Ring(vertices);
        }

        boolean holds(double x, double y) {
            double near = vertices[0][0] + Math.IEEEremainder(x - vertices[0][0], 360);
            double turned = 0;
            for (int i = 1; i < vertices.length; i++) {
                double from = Math.atan2(vertices[i - 1][1] - y, vertices[i - 1][0] - near);
                double to = Math.atan2(vertices[i][1] - y, vertices[i][0] - near);
                turned += Math.IEEEremainder(to - from, 2 * Math.PI);
            }
            return Math.abs(turned) > Math.PI;
        }

        String wkt() {
            return Stream.of(vertices)
                    .map(vertex -> Math.IEEEremainder(vertex[0], 360) + " " + vertex[1])
                    .collect(Collectors.joining(", ", "(", ")"));
        }
    }

    private record Part(Ring shell, Ring hole) {
        boolean holds(double x, double y) {
            return shell.holds(x, y) && !hole.holds(x, y);
        }

        String wkt() {
            return "(" + shell.wkt() + ", " + hole.wkt() + ")";
        }
    }

    @Property(seed = "8", tries = 60)
    void theSmallestAreaThatHoldsThePositionIsChosen(@ForAll long seed, @ForAll boolean onTheMeridian) {
        Random random = new Random(seed);
        double middle = onTheMeridian ? 180 : random.nextDouble(-170, 170);
        // Each area has five times the radius of the one before, so their order by size is known.
        List<List<Part>> areas = Stream.of(0.4, 2.0, 10.0)
                .map(radius -> parts(middle, radius, random))
                .toList();
        Snapshot snapshot = snapshotOf(areas);
        for (int i = 0; i < 150; i++) {
            double reach = List.of(1, 5, 25).get(i % 3);
            double x = Math.IEEEremainder(middle + random.nextDouble(-reach, reach), 360);
            double y = 20 + random.nextDouble(-reach, reach) / 2;
            String expected = IntStream.range(0, areas.size())
                    .filter(area -> areas.get(area).stream().anyMatch(part -> part.holds(x, y)))
                    .mapToObj(area -> "in" + area)
                    .findFirst()
                    .orElse("rest");
            assertThat(routeAt(snapshot, y, x)).as("at %s %s", y, x).isEqualTo(expected);
        }
    }

    @Test
    void bothNamesOfTheMeridianAndTheBorderAreInside() {
        Snapshot snapshot = snapshotOf("name,wkt\n0,\"POLYGON ((179 -17, -179 -17, -179 -16, 179 -16, 179 -17))\"", 1);
        assertThat(List.of(routeAt(snapshot, -16.5, 180), routeAt(snapshot, -16.5, -180), routeAt(snapshot, -17, -179)))
                .containsOnly("in0");
        assertThat(routeAt(snapshot, -16.5, 0.1)).isEqualTo("rest");
    }

    @Test
    void zeroZeroIsNoPosition() {
        assertThat(routeAt(snapshotOf("name,wkt\n0,\"POLYGON ((-1 -1, 1 -1, 1 1, -1 1, -1 -1))\"", 1), 0, 0))
                .isEqualTo("rest");
    }

    private static List<Part> parts(double middle, double radius, Random random) {
        double first = middle + radius * random.nextDouble(-0.5, 0.5);
        double second = first + (random.nextBoolean() ? 2.1 : -2.1) * radius;
        int corners = random.nextInt(40) == 0 ? 4100 : random.nextInt(6, 40);
        return Stream.of(first, second)
                .map(x -> new Part(
                        Ring.around(x, 20, radius, corners, random), Ring.around(x, 20, 0.3 * radius, 7, random)))
                .toList();
    }

    private static Snapshot snapshotOf(List<List<Part>> areas) {
        StringBuilder csv = new StringBuilder("name,wkt\n");
        for (int i = 0; i < areas.size(); i++) {
            csv.append(areas.get(i).stream()
                    .map(Part::wkt)
                    .collect(Collectors.joining(", ", i + ",\"MULTIPOLYGON (", ")\"\n")));
        }
        return snapshotOf(csv.toString(), areas.size());
    }

    private static Snapshot snapshotOf(String areas, int count) {
        String routes = IntStream.range(0, count)
                .mapToObj(i -> "in" + i + ",area," + i + ",p\n")
                .collect(Collectors.joining());
        return Snapshot.EMPTY
                .withCsv("psaps", "name,uri\np,sip:p.example")
                .withCsv("areas", areas)
                .withCsv("routes", "name,match,value,psaps\nrest,default,,p\n" + routes);
    }

    private static String routeAt(Snapshot snapshot, double latitude, double longitude) {
        CallerLocation location =
                CallerLocation.UNKNOWN.with(Position.of(latitude, longitude).orElseThrow());
        return snapshot.choosePsap(ServiceUrn.SOS, location).orElseThrow().route();
    }
}
