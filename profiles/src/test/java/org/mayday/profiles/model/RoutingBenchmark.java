package org.mayday.profiles.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.Position;
import org.mayday.ims.ServiceUrn;
import org.mayday.profiles.routing.CallerLocation;
import org.mayday.profiles.routing.PsapChoice;
import org.mayday.profiles.rows.Match;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time of one routing decision, with its reason, for callers spread over the whole table. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx2g")
public class RoutingBenchmark {
    private static final Snapshot PSAPS =
            Snapshot.EMPTY.withCsv("psaps", "name,uri\nlocal,sip:l.example\nnational,sip:n.example");
    private static final String ROUTES = "name,match,value,psaps\nrest,default,,national\n";
    private static final int CALLERS = 65_536;

    /** Includes parsing the header. */
    @Benchmark
    public PsapChoice byCell(CellRoutes table) {
        return table.choose(table.next++ % CALLERS);
    }

    @Benchmark
    public PsapChoice byPlace(PlacedCells table) {
        return table.choose(table.next++ % CALLERS);
    }

    @Benchmark
    public PsapChoice byPosition(AreaRoutes table) {
        return table.choose(table.next++ % CALLERS);
    }

    /** A route for each cell. */
    @State(Scope.Thread)
    public static class CellRoutes {
        @Param({"100000", "1000000"})
        int cells;

        int next;
        private Snapshot snapshot;
        private String[] headers;

        @Setup
        public void fill() {
            StringBuilder routes = new StringBuilder(ROUTES);
            for (int i = 0; i < cells; i++) {
                routes.append("cell-")
                        .append(i)
                        .append(",ecgi,001-01-")
                        .append(257 * i)
                        .append(",local\n");
            }
            snapshot = PSAPS.withCsv("routes", routes.toString());
            headers = new Random(1)
                    .ints(CALLERS, 0, cells)
                    .mapToObj(i -> "3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=001010001%07X".formatted(257 * i))
                    .toArray(String[]::new);
            requireMatch(choose(0), Match.ECGI);
        }

        PsapChoice choose(int caller) {
            CallerLocation location = CallerLocation.of(
                    List.of(AccessNetworkInfo.parse(headers[caller]).orElseThrow()));
            return snapshot.choosePsap(ServiceUrn.SOS, location).orElseThrow();
        }
    }

    /** A grid of ragged discs of 1,000 vertices each, which overlap their neighbours. */
    /** A million cells without routes, each with a place in one of 1,000 areas. */
    @State(Scope.Thread)
    public static class PlacedCells {
        private static final int CELLS = 1_000_000;

        int next;
        private Snapshot snapshot;
        private String[] headers;

        @Setup
        public void fill() {
            AreaRoutes areas = new AreaRoutes();
            areas.polygons = 1000;
            areas.fill();
            StringBuilder places = new StringBuilder("name,match,value,lat,lon,radius,label\n");
            for (int i = 0; i < CELLS; i++) {
                Position position = areas.positions[i % CALLERS];
                places.append(String.format(
                        Locale.ROOT,
                        "p%d,ecgi,001-01-%d,%.6f,%.6f,500,Site %d\n",
                        i,
                        257 * i,
                        position.latitude(),
                        position.longitude(),
                        i));
            }
            snapshot = areas.snapshot.withCsv("places", places.toString());
            headers = new Random(1)
                    .ints(CALLERS, 0, CELLS)
                    .mapToObj(i -> "3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=001010001%07X".formatted(257 * i))
                    .toArray(String[]::new);
            requireMatch(choose(0), Match.AREA);
        }

        PsapChoice choose(int caller) {
            return snapshot.choosePsap(
                            ServiceUrn.SOS,
                            CallerLocation.of(List.of(
                                    AccessNetworkInfo.parse(headers[caller]).orElseThrow())))
                    .orElseThrow();
        }
    }

    @State(Scope.Thread)
    public static class AreaRoutes {
        private static final int VERTICES = 1000;
        private static final int PER_ROW = 100;
        private static final double STEP = 0.3;

        @Param({"1000", "10000"})
        int polygons;

        int next;
        private Snapshot snapshot;
        private Position[] positions;

        @Setup
        public void fill() {
            Random random = new Random(1);
            StringBuilder areas = new StringBuilder("name,wkt\n");
            StringBuilder routes = new StringBuilder(ROUTES);
            for (int i = 0; i < polygons; i++) {
                areas.append("a" + i + ",\"" + disc(STEP * (i % PER_ROW), 30 + STEP * (i / PER_ROW), random) + "\"\n");
                routes.append("a" + i + ",area,a" + i + ",local\n");
            }
            snapshot = PSAPS.withCsv("areas", areas.toString()).withCsv("routes", routes.toString());
            double north = 30 + STEP * (polygons / PER_ROW - 1);
            positions = Stream.generate(
                            () -> Position.of(random.nextDouble(30, north), random.nextDouble(STEP * (PER_ROW - 1)))
                                    .orElseThrow())
                    .limit(CALLERS)
                    .toArray(Position[]::new);
            requireMatch(choose(0), Match.AREA);
        }

        PsapChoice choose(int caller) {
            return snapshot.choosePsap(ServiceUrn.SOS, CallerLocation.UNKNOWN.with(positions[caller]))
                    .orElseThrow();
        }

        private static String disc(double x, double y, Random random) {
            List<String> vertices = new ArrayList<>();
            for (int i = 0; i < VERTICES; i++) {
                double angle = 2 * Math.PI * i / VERTICES;
                double radius = STEP * random.nextDouble(0.72, 0.74);
                vertices.add(rounded(x + radius * Math.cos(angle)) + " " + rounded(y + radius * Math.sin(angle)));
            }
            return "POLYGON ((" + String.join(",", vertices) + "," + vertices.get(0) + "))";
        }

        private static double rounded(double degrees) {
            return Math.rint(degrees * 1e5) / 1e5;
        }
    }

    private static void requireMatch(PsapChoice choice, Match expected) {
        if (choice.match() != expected) {
            throw new IllegalStateException("the benchmark misses its routes: " + choice);
        }
    }
}
