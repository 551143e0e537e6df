package org.mayday.profiles.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.CivicAddress;
import org.mayday.ims.Position;
import org.mayday.ims.ServiceUrn;
import org.mayday.profiles.routing.CallerLocation;
import org.mayday.profiles.routing.PsapChoice;
import org.mayday.profiles.rows.Match;
import org.mayday.profiles.rows.Psap;

class ChoosingThePsapTest {
    private static final String CELL_7 = "3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=00101000A0000007";
    private static final String CELL_8 = "3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=00101000A0000008";
    private static final String NETWORKS = ";network-provided";
    private static final Snapshot BASE = Snapshot.EMPTY
            .withCsv(
                    "psaps",
                    "name,uri,viaIbcf\na,sip:a@a.example\nb,sip:b@b.example\nlast,sip:l@l.example\npstn,tel:+15550100\nabroad,sip:x@x.example,true")
            .withCsv("areas", """
                    name,wkt
                    large,"POLYGON ((10 47, 13 47, 13 49, 10 49, 10 47))"
                    small,"POLYGON ((11 48, 12 48, 12 48.5, 11 48.5, 11 48))"
                    """);

    private static Snapshot routes(String... rows) {
        return BASE.withCsv(
                "routes", "name,service,match,value,psaps\nrest,,default,,last\n" + String.join("\n", rows));
    }

    private static CallerLocation at(String... access) {
        return CallerLocation.of(Stream.of(access)
                .map(value -> AccessNetworkInfo.parse(value).orElseThrow())
                .toList());
    }

    private static PsapChoice choose(Snapshot snapshot, String service, CallerLocation location) {
        return snapshot.choosePsap(ServiceUrn.parse("urn:service:" + service).orElseThrow(), location)
                .orElseThrow();
    }

    @Test
    void eachKindOfLocationGivesWayToTheMorePreciseOnes() {
        List<String> rows = new ArrayList<>(List.of(
                "area,,area,large,a",
                "civic,,civic,country=DE,a",
                "line,,line,Port-3,a",
                "ecgi,,ecgi,001-01-7,a",
                "tai,,tai,001-01-10,a",
                "plmn,,plmn,001-01,a"));
        CallerLocation everything = at(CELL_7, "ADSL;dsl-location=port-3")
                .with(Position.parse("48 11").orElseThrow())
                .with(CivicAddress.parse("country=de;A1=Bayern").orElseThrow());
        while (!rows.isEmpty()) {
            PsapChoice choice = choose(routes(rows.toArray(String[]::new)), "sos", everything);
            assertThat(rows.remove(0)).startsWith(choice.route() + ",," + choice.match());
        }
        assertThat(choose(routes(), "sos", everything).match()).isEqualTo(Match.DEFAULT);
    }

    @ParameterizedTest
    @CsvSource({
        "ncgi, 001-01-0xABCDE, 3GPP-NR;utran-cell-id-3gpp=001010000010000ABCDE",
        "cgi, 001-01-17-4660, 3GPP-GERAN;cgi-3gpp=0010100111234",
        "cgi, 001-01-0x11-4000..5000, 3GPP-UTRAN-FDD;utran-cell-id-3gpp=0010100110AB1234",
        "wlan, 00-0C-F1-12-60-28, IEEE-802.11;i-wlan-node-id=000cf1126028",
        "line, olt-1, GPON;fiber-location=olt-1",
        "line, street-5, ADSL;location-info=street-5"
    })
    void everyAccessIdentifierRoutes(String match, String value, String access) {
        assertThat(choose(routes("it,," + match + "," + value + ",a"), "sos", at(access))
                        .route())
                .isEqualTo("it");
    }

    @Test
    void aCellOfAnotherKindOrNetworkDoesNotMatch() {
        assertThat(choose(routes("nr,,ncgi,001-01-7,a", "wide,,ecgi,001-001-0..9,a"), "sos", at(CELL_7))
                        .route())
                .isEqualTo("rest");
    }

    @Test
    void theLocationCountsBeforeTheService() {
        Snapshot snapshot = routes("cell,,ecgi,001-01-7,a", "fire,urn:service:sos.fire,tai,001-01-10,b");
        assertThat(choose(snapshot, "sos.fire", at(CELL_7)).route()).isEqualTo("cell");
    }

    @Test
    void atOneLocationTheMostSpecificServiceWins() {
        Snapshot snapshot = routes("any,,ecgi,001-01-7,a", "fire,urn:service:sos.fire,ecgi,001-01-7,b");
        assertThat(choose(snapshot, "sos.fire.forest", at(CELL_7)).route()).isEqualTo("fire");
        assertThat(choose(snapshot, "sos.police", at(CELL_7)).route()).isEqualTo("any");
    }

    @Test
    void aCellBeatsARangeAndANarrowRangeAWideOne() {
        Snapshot snapshot =
                routes("a-wide,,ecgi,001-01-0..100,a", "narrow,,ecgi,001-01-5..8,a", "one,,ecgi,001-01-7,a");
        assertThat(choose(snapshot, "sos", at(CELL_7)).route()).isEqualTo("one");
        assertThat(choose(snapshot, "sos", at(CELL_8)).route()).isEqualTo("narrow");
    }

    @Test
    void theSmallestAreaWithARouteForTheServiceWins() {
        CallerLocation inBoth = at().with(Position.parse("48.2 11.5").orElseThrow());
        Snapshot snapshot = routes("large,,area,large,a", "small,urn:service:sos.fire,area,small,b");
        assertThat(choose(snapshot, "sos.fire", inBoth).route()).isEqualTo("small");
        assertThat(choose(snapshot, "sos", inBoth).route()).isEqualTo("large");
    }

    @Test
    void theAddressWithMostElementsWins() {
        Snapshot snapshot = routes(
                "country,,civic,country=DE,a",
                "state,,civic,country=DE;A1=Bayern,a",
                "other,,civic,country=DE;A1=Bayern;A3=Hof,a");
        CallerLocation munich =
                at().with(CivicAddress.parse("country=de;A1=BAYERN;A3=München").orElseThrow());
        assertThat(choose(snapshot, "sos", munich).route()).isEqualTo("state");
    }

    @Test
    void theNetworksCellBeatsTheHandsets() {
        PsapChoice choice = choose(
                routes("claimed,,ecgi,001-01-7,a", "real,,ecgi,001-01-8,b"), "sos", at(CELL_7, CELL_8 + NETWORKS));
        assertThat(choice.reason()).isEqualTo("The network-provided cell 001-01-8 has route real for urn:service:sos.");
    }

    @Test
    void aContradictedCellGivesWayEvenToTheNetworksTrackingArea() {
        Snapshot snapshot = routes("claimed,,ecgi,001-01-7,a", "real,,tai,001-01-10,b");
        assertThat(choose(snapshot, "sos", at(CELL_7, CELL_8 + NETWORKS)).route())
                .isEqualTo("real");
    }

    @Test
    void aHandsetThatAgreesWithTheNetworkMayBeMorePrecise() {
        Snapshot snapshot = routes("cell,,ecgi,001-01-7,a", "area,,tai,001-01-10,b");
        assertThat(choose(snapshot, "sos", at(CELL_7, "3GPP-E-UTRAN;utran-cell-id-3gpp=00101000A" + NETWORKS))
                        .route())
                .isEqualTo("cell");
    }

    @Test
    void theDefaultRoutesPsapsComeLastAndNoneTwice() {
        Snapshot snapshot = routes("cell,,ecgi,001-01-7,a a", "fire,urn:service:sos.fire,default,,b a");
        assertThat(choose(snapshot, "sos.fire", at(CELL_7)).psaps())
                .map(Psap::name)
                .containsExactly("a", "b", "last");
    }

    @Test
    void aPsapWithoutItsGatewayIsSkippedAndWarnedOf() {
        Snapshot snapshot =
                routes("cell,,ecgi,001-01-7,pstn abroad").withCsv("next-hops", "name,role,uri\nb,bgcf,sip:b.example");
        PsapChoice choice = choose(snapshot, "sos", at(CELL_7));
        assertThat(choice.psaps()).map(Psap::name).containsExactly("pstn", "last");
        assertThat(choice.reason()).contains("abroad is skipped, as next-hops has no ibcf row");
        assertThat(Integrity.warnings(snapshot)).singleElement().asString().contains("abroad");
    }

    @Test
    void theReasonForTheDefaultNamesWhatDidNotMatch() {
        assertThat(choose(routes(), "sos", at(CELL_7)).reason()).contains("cell 001-01-7", "default route rest");
        assertThat(choose(routes(), "sos", at()).reason()).startsWith("No location is known");
    }

    @Test
    void aTestCallNeverReachesARealRoute() {
        ServiceUrn test = ServiceUrn.parse("urn:service:test.sos.fire").orElseThrow();
        assertThat(routes("cell,,ecgi,001-01-7,a").choosePsap(test, at(CELL_7))).isEmpty();
        assertThat(choose(routes("t,urn:service:test.sos,default,,b"), "test.sos.fire", at())
                        .psaps())
                .map(Psap::name)
                .containsExactly("b");
    }
}
