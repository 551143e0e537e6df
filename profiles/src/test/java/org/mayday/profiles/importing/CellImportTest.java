package org.mayday.profiles.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.mayday.profiles.importing.Samples.BOUNDARIES;
import static org.mayday.profiles.importing.Samples.NETWORK;
import static org.mayday.profiles.importing.Samples.file;
import static org.mayday.profiles.importing.Samples.imported;
import static org.mayday.profiles.importing.Samples.lines;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Route;
import org.mayday.profiles.table.InvalidTableException;

/** A list of cells with positions becomes cell routes. */
class CellImportTest {
    private static final Snapshot MAPPED =
            imported(NETWORK, file("map.geojson", BOUNDARIES)).snapshot();
    private static final String HEADER =
            "radio,mcc,net,area,cell,unit,lon,lat,range,samples,changeable,created,updated,averageSignal\n";
    private static final String ROWS = """
            LTE,1,1,161,732221,0,11.5,48.1,900,12,1,1700000000,1700000000,0
            GSM,1,1,161,7,0,10.5,48.1,900,12,1,1700000000,1700000000,0
            NR,1,1,161,9,0,20.5,48.1,900,12,1,1700000000,1700000000,0
            LTE,999,70,161,8,0,10.5,48.1,900,12,1,1700000000,1700000000,0
            """;
    private static final String EAST = "ecgi-001-01-732221,urn:service:sos,ecgi,001-01-732221,East-County-911,in-turn";

    private static List<String> cellRoutes(Draft draft) {
        return lines(draft, Route.TABLE).stream()
                .filter(line -> line.contains("cgi"))
                .toList();
    }

    @Test
    void openCellIdIsReadWithOrWithoutItsHeaderAndGzipped() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(ROWS.getBytes(UTF_8));
        }
        for (InputFile list : List.of(
                file("towers.csv", HEADER + ROWS), new InputFile("001.csv.gz", "", packed.toByteArray(), null))) {
            Draft draft = imported(MAPPED, list);
            assertThat(cellRoutes(draft))
                    .containsExactly("cgi-001-01-161-7,urn:service:sos,cgi,001-01-161-7,West-County-911,in-turn", EAST);
            assertThat(draft.leftOut()).singleElement().asString().contains("cell 001-01-9", "outside every area");
            assertThat(draft.warnings())
                    .singleElement()
                    .asString()
                    .contains("other networks")
                    .endsWith(": 1");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Site list\n\nSite;ECI;Latitude;Longitude\nHill;732221;48,1;11,5\n;;;\n",
                "lon,lat,ecgi\n1.15E+01,48.1,001-01-0xB2C3D\n",
                "eNodeB ID,Cell ID,lat,lon\n2860,61,48.1,11.5\n",
                "radio,eNB ID,Cell ID,lat,lon\nLTE,2860,732221,48.1,11.5\n",
                "PLMN\tRAT\tCell ID\tLat\tLng\r\n001-01\t4G\t732221.0\t48.1\t11.5\r\n"
            })
    void namedColumnsAreReadAsPeopleSaveThem(String list) {
        assertThat(cellRoutes(imported(MAPPED, file("sites.csv", list)))).containsExactly(EAST);
    }

    @Test
    void aGnbIdNeedsItsLength() {
        InputFile list = file("sites.csv", "gNB ID,Cell ID,lat,lon\n411,2,48.1,11.5\n");
        assertThatThrownBy(() -> imported(MAPPED, list)).hasMessageContaining("length in bits");
        ImportOptions bits = new ImportOptions(false, false, Map.of(), List.of(), null, 24, false);
        assertThat(cellRoutes(imported(MAPPED, bits, list)))
                .singleElement()
                .asString()
                .startsWith("ncgi-001-01-1683458,");
        InputFile withColumn = file("sites.csv", "gNB ID,gNB ID Length,Cell ID,lat,lon\n411,32,2,48.1,11.5\n");
        assertThat(cellRoutes(imported(MAPPED, withColumn)))
                .singleElement()
                .asString()
                .startsWith("ncgi-001-01-6578,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Site ID,radio,cell,lat,lon|411,LTE,2,48.1,11.5|--column enb=Site ID",
                "Mast,radio,cell,lat,lon|411,LTE,2,48.1,11.5;412,LTE,2,48.2,11.5|within its base station only",
                "enb,cell,lat,lon|411,300,48.1,11.5|too large for a cell within",
                "eci,lat,lon,Lat|411,48.1,11.5,48.2|there twice"
            })
    void anIdThatMayMeanAnotherCellIsRefused(String header, String rows, String cause) {
        assertThatThrownBy(() -> imported(MAPPED, file("sites.csv", header + "\n" + rows.replace(';', '\n'))))
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"LTE,1,1,65535,2147483647", "LTE,1,1,161,-1", "LTE,1,1,161,", "WIMAX,1,1,161,5", ",,,,"})
    void junkInACrowdSourcedListIsListedAndTheRestImported(String start) {
        Draft draft =
                imported(MAPPED, file("towers.csv", start + ",0,11.5,48.1,900,12,1,1700000000,1700000000,0\n" + ROWS));
        assertThat(cellRoutes(draft)).hasSize(2).contains(EAST);
        assertThat(draft.leftOut().get(0)).startsWith("towers.csv, row 1: ");
        assertThat(draft.warnings()).contains("towers.csv: rows that cannot be right are left out: 1");
    }

    @Test
    void anOperatorsOwnListSkipsFaultyRowsOnlyWhenAsked() {
        InputFile list = file("sites.csv", "eci,lat,lon\n732221,48.1,11.5\n-1,48.1,11.5\n");
        assertThatThrownBy(() -> imported(MAPPED, list)).hasMessageContaining("row 3");
        ImportOptions skipping = new ImportOptions(false, false, Map.of(), List.of(), null, null, true);
        assertThat(cellRoutes(imported(MAPPED, skipping, list))).containsExactly(EAST);
    }

    @Test
    void aWorkbookMayHaveACoverSheetAndBeStrictOpenXml() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Cover").value(0, 0, "Radio plan");
            org.dhatim.fastexcel.Worksheet sheet = book.newWorksheet("Sites");
            List<String> cells = List.of("eci", "lat", "lon", "732221", "48.1", "11.5");
            IntStream.range(0, cells.size()).forEach(n -> sheet.value(n / 3, n % 3, cells.get(n)));
        }
        InputFile usual = new InputFile("plan.xlsx", "", bytes.toByteArray(), null);
        ZipArchive archive = new ZipArchive(usual);
        Map<String, byte[]> strict = new HashMap<>();
        for (String part : archive.names(".*")) {
            strict.put(
                    part,
                    new String(archive.content(part), UTF_8)
                            .replaceAll(
                                    "schemas.openxmlformats.org/(officeDocument|spreadsheetml)/2006",
                                    "purl.oclc.org/ooxml/$1")
                            .getBytes(UTF_8));
        }
        assertThat(cellRoutes(imported(MAPPED, usual))).containsExactly(EAST);
        assertThat(cellRoutes(imported(MAPPED, Samples.zip("plan.xlsx", strict))))
                .containsExactly(EAST);
    }

    @Test
    void otherTitlesCanBeNamed() {
        ImportOptions titles = new ImportOptions(false, false, Map.of("lat", "Breite", "lon", "Länge"));
        assertThat(cellRoutes(imported(MAPPED, titles, file("sites.csv", "eci,Breite,Länge\n732221,48.1,11.5\n"))))
                .containsExactly(EAST);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,11.5,48.1|seem swapped",
                "1,-100,40|seem swapped",
                "1,5334000,691000|another coordinate system",
                "7.3E+05,48.1,11.5|scientific",
                "1,48,1,11,5|decimal comma",
                "1,48.1,|lon is ''"
            })
    void whatCannotBeRightIsNamed(String row, String cause) {
        assertThatThrownBy(() -> imported(MAPPED, file("sites.csv", "eci,lat,lon\n" + row + "\n")))
                .isInstanceOf(InvalidTableException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theOperatorsOwnRouteOfACellStays() {
        Draft own = new Draft(MAPPED);
        own.set(Route.TABLE, "stadium", Map.of("match", "ecgi", "value", "001-01-732221", "psaps", "national"));
        Draft draft = imported(own.snapshot(), file("sites.csv", "eci,lat,lon\n732221,48.1,11.5\n"));
        assertThat(draft.changes()).isEmpty();
        assertThat(draft.leftOut()).singleElement().asString().contains("keeps its own route stadium");
    }

    @Test
    void aCellGetsTheRouteOfEachService() {
        Draft fire = new Draft(MAPPED);
        fire.set(
                Route.TABLE,
                "fire",
                Map.of(
                        "service",
                        "urn:service:sos.fire",
                        "match",
                        "area",
                        "value",
                        "East@gis.example",
                        "psaps",
                        "national"));
        assertThat(cellRoutes(imported(fire.snapshot(), file("sites.csv", "eci,lat,lon\n732221,48.1,11.5\n"))))
                .containsExactly(
                        EAST, "ecgi-001-01-732221/sos.fire,urn:service:sos.fire,ecgi,001-01-732221,national,in-turn");
    }

    @Property(seed = "7", tries = 300)
    void aDamagedListIsReadOrRefusedWithACause(@ForAll int place, @ForAll char other) {
        StringBuilder list = new StringBuilder(HEADER + ROWS);
        list.setCharAt(Math.floorMod(place, list.length()), other);
        Throwable thrown = catchThrowable(() -> imported(MAPPED, file("towers.csv", list.toString())));
        assertThat(thrown == null || thrown instanceof InvalidTableException)
                .as("%s", thrown)
                .isTrue();
    }
}
