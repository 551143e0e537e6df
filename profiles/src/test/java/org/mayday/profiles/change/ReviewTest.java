package org.mayday.profiles.change;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Route;

/** What {@code check} warns of, and how many cells a change moves. */
class ReviewTest {
    private static final Snapshot PSAPS =
            Snapshot.EMPTY.withCsv("psaps", "name,uri\na,sip:a@127.0.0.1\nb,sip:b@127.0.0.1\n");

    private static Snapshot routes(Snapshot tables, String rows) {
        return tables.withCsv("routes", "name,match,value,psaps,service\nrest,default,,a b\n" + rows);
    }

    /** Boxes as west, south, east, north; each is an area called by its place in the list, with a route. */
    private static List<String> warningsOf(String... boxes) {
        StringBuilder areas = new StringBuilder("name,wkt\n");
        StringBuilder routes = new StringBuilder();
        for (int i = 0; i < boxes.length; i++) {
            areas.append("n" + i)
                    .append(",\"POLYGON ((%1$s %2$s, %3$s %2$s, %3$s %4$s, %1$s %4$s, %1$s %2$s))\"\n"
                            .formatted((Object[]) boxes[i].split(" ")));
            routes.append("r%d,area,n%d,a b\n".formatted(i, i));
        }
        return Review.warnings(routes(PSAPS.withCsv("areas", areas.toString()), routes.toString()));
    }

    @Test
    void neighboursAndDistantAreasAreFine() {
        assertThat(warningsOf("0 0 1 1", "1 0 2 2", "5 5 6 6")).isEmpty();
    }

    @Test
    void anOverlapIsMeasured() {
        assertThat(warningsOf("0 0 1 1", "0.9 0 3 1"))
                .singleElement()
                .asString()
                .contains("n0 and n1 overlap by 1,239", "n0 wins");
    }

    @Test
    void aStripAndAHoleAreGaps() {
        assertThat(warningsOf("0 0 1 1", "1.001 0 2 1"))
                .singleElement()
                .asString()
                .contains("gap", "longitude 1.0005", "between n0, n1");
        assertThat(warningsOf("0 0 3 1", "0 2 3 3", "0 1 1 2", "2 1 3 2"))
                .singleElement()
                .asString()
                .contains("gap", "latitude 1.5");
    }

    @Test
    void anAreaUnderSmallerOnesNeverMatches() {
        assertThat(warningsOf("0 0 2 1", "0 0 1 1", "1 0 2 1"))
                .filteredOn(warning -> warning.contains("never"))
                .singleElement()
                .asString()
                .startsWith("Route r0");
    }

    @Test
    void hiddenRangesRepeatsAndSinglePsapsAreNamed() {
        Snapshot tables = routes(
                PSAPS,
                "wide,ecgi,001-01-1..4,a b\nlow,ecgi,001-01-1..3,b a\nfour,ecgi,001-01-4,b\nsame,ecgi,001-01-0x4,b\n");
        assertThat(Review.warnings(tables))
                .containsExactly(
                        "Route same can never match: route four has the same service and place",
                        "Route wide can never match: narrower routes cover all of its range",
                        "Routes four, same have a single PSAP, b");
    }

    @Test
    void cellsMoveByTheirFirstPsapHoweverTheRowsAreCut() {
        Snapshot before = routes(PSAPS, "range,ecgi,001-01-10..19,b\ngone,ncgi,001-01-5,b\n");
        Snapshot after = routes(
                PSAPS,
                "low,ecgi,001-01-10..14,b a\nnew,ecgi,001-01-30,a\nfire,ecgi,001-01-40,b,urn:service:sos.fire\n");
        assertThat(new MovedCells(before, after).byPsaps())
                .isEqualTo(Map.of(List.of("b", "a"), 6L, List.of("a", "b"), 1L));
    }

    @Test
    void aChangeOfADefaultRouteIsToldThoughNoCellIsNamed() {
        Snapshot before = Snapshot.EMPTY
                .withCsv("psaps", "name,uri\na,sip:a@127.0.0.1\nb,sip:b@127.0.0.1\n")
                .withCsv("routes", "name,match,psaps\nrest,default,a\n");
        Draft draft = new Draft(before);
        draft.set(Route.TABLE, "rest", Map.of("psaps", "b a"));
        draft.set(Route.TABLE, "home", Map.of("match", "plmn", "value", "001-01", "psaps", "a"));
        assertThat(MovedPlaces.between(before, draft.snapshot(), draft.changes()))
                .containsExactly(
                        "calls for urn:service:sos from plmn 001-01: from a wider route to a",
                        "calls for urn:service:sos from every place without a route: from a to b");
    }
}
