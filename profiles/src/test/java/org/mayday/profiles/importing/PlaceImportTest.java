package org.mayday.profiles.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.profiles.change.Review;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Place;

class PlaceImportTest {

    private static InputFile places(String text) {
        return new InputFile("list.csv", "places", text.getBytes(UTF_8), null);
    }

    private static List<String> rowsOf(Snapshot before, InputFile... files) {
        return Samples.lines(Samples.imported(before, files), Place.TABLE);
    }

    @Test
    void aCellListNeedsNoArea() {
        assertThat(rowsOf(
                        Samples.NETWORK,
                        places(
                                "\uFEFFeNodeB ID;Cell ID;Latitude;Longitude;Radius;Label;City;Floor;Azimuth\r\n2860;61;48,1;11,5;39,5;Hall 3, level 2;München;2;120\r\n"),
                        places("LTE,1,1,161,700,0,10.5,48.1,900,12,1,1700000000,1700000000,0\n")))
                .containsExactlyInAnyOrder(
                        "ecgi-001-01-732221,ecgi,001-01-732221,48.1,11.5,40,\"A3=München;FLR=2\",\"Hall 3, level 2\"",
                        "ecgi-001-01-700,ecgi,001-01-700,48.1,10.5,900,,");
    }

    @Test
    void accessPointsAndSubnetsNeedNoPositionAndTheOperatorsOwnRowStays() {
        Snapshot before = Samples.NETWORK.withCsv("places", "name,match,value,label\nlobby,wlan,02aabbccddee,Lobby");

        assertThat(rowsOf(
                        before,
                        places("BSSID,Location\n02:AA:BB:CC:DD:EE,Other\n02-aa-bb-cc-dd-ff,Gate\n"),
                        places("subnet,room\n10.1.0.0/16,7\n")))
                .containsExactlyInAnyOrder(
                        "lobby,wlan,02aabbccddee,,,,,Lobby",
                        "wlan-02-aa-bb-cc-dd-ff,wlan,02-aa-bb-cc-dd-ff,,,,,Gate",
                        "subnet-10.1.0.0/16,subnet,10.1.0.0/16,,,,ROOM=7,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name,match,value,lat,lon\\nhall,ecgi,001-01-1,91,11|row 2 (hall), column lat",
                "name,match,value,lat\\nhall,ecgi,001-01-1,48|column lon: needs a value",
                "name,match,value\\nhall,subnet,10.0.0.0/8|needs a position, an address or a label",
                "name,match,value,civic\\nhall,wlan,02aabbccddee,country=Germany|a code of two letters",
                "name,match,value,label\\na,ecgi,001-01-16,A\\nb,ecgi,001-01-0x10,B|the place a has it too",
                "bssid,label\\n02aabbccddee,A\\nnone,B|row 3: value is 'none'",
                "ecgi,lat,lon,radius\\n001-01-1,48,11,1.500|without thousands separators"
            })
    void aFaultyPlaceIsRefusedWithRowAndCause(String text, String cause) {
        assertThatThrownBy(() -> rowsOf(Samples.NETWORK, places(text.replace("\\n", "\n"))))
                .hasMessageContaining(cause);
    }

    @Test
    void aPlaceOutsideEveryAreaAndARoutedCellWithoutAPlaceAreWarnedOf() {
        Snapshot tables = Samples.imported(
                        Samples.NETWORK,
                        Samples.file("map.geojson", Samples.BOUNDARIES),
                        Samples.file("cells.csv", "ecgi,lat,lon\n001-01-1,48.1,11.5\n001-01-2,48.1,11.5\n"),
                        places("ecgi,lat,lon\n001-01-1,48.1,11.5\n001-01-3,11.5,48.1\n"))
                .snapshot();

        assertThat(Review.warnings(tables))
                .contains("Places outside every area: ecgi-001-01-3", "Routes whose cell has no place: ecgi-001-01-2");
    }
}
