package org.mayday.profiles.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.mayday.profiles.importing.Samples.NETWORK;
import static org.mayday.profiles.importing.Samples.collection;
import static org.mayday.profiles.importing.Samples.file;
import static org.mayday.profiles.importing.Samples.imported;
import static org.mayday.profiles.importing.Samples.lines;
import static org.mayday.profiles.importing.Samples.nena;
import static org.mayday.profiles.importing.Samples.zip;

import com.linuxense.javadbf.DBFDataType;
import com.linuxense.javadbf.DBFField;
import com.linuxense.javadbf.DBFWriter;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.rows.Area;
import org.mayday.profiles.rows.Route;
import org.mayday.profiles.table.InvalidTableException;

/** Shapefile, KML and other coordinate systems give the areas that the same GeoJSON gives. */
class MapFormatsTest {
    private static final String SQUARE = "POLYGON ((10 48, 10 49, 11 49, 11 48, 10 48))";
    private static final String WGS_84 = """
            GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],\
            PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]""";
    private static final String UTM_32 = "PROJCS[\"UTM\"," + WGS_84 + """
            ,PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],\
            PARAMETER["Central_Meridian",9.0],PARAMETER["Scale_Factor",0.9996],UNIT["Meter",1.0]]""";
    private static final String KML = """
            <?xml version="1.0" encoding="UTF-8"?>
            <kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>Site</name>
            <Placemark><name>Gate</name><Point><coordinates>10,48</coordinates></Point></Placemark>
            <Placemark><name>Süd</name>
            <ExtendedData><Data name="psaps"><displayName>PSAP</displayName><value>national</value></Data></ExtendedData>
            <Polygon><outerBoundaryIs><LinearRing><coordinates>
              10,48,0 10, 49,0 11,49,0
              11,48,0 10,48,0
            </coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></Document></kml>""";
    private static final double[] SHELL = {10, 48, 10, 49, 11, 49, 11, 48, 10, 48};
    private static final ImportOptions BY_NAME_2 = new ImportOptions(false, false, Map.of("name", "NAME_2"));

    /** One record, laid out as Esri's technical description says. */
    private static byte[] shp(double[]... rings) {
        int points = Stream.of(rings).mapToInt(ring -> ring.length / 2).sum();
        int length = 44 + 4 * rings.length + 16 * points;
        ByteBuffer file = ByteBuffer.allocate(108 + length).putInt(9994).putInt(24, 54 + length / 2);
        file.position(100)
                .putInt(1)
                .putInt(length / 2)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(32, 5);
        file.putInt(5).put(new byte[32]).putInt(rings.length).putInt(points);
        int start = 0;
        for (double[] ring : rings) {
            file.putInt(start);
            start += ring.length / 2;
        }
        Stream.of(rings).flatMapToDouble(Arrays::stream).forEach(file::putDouble);
        return file.array();
    }

    private static Map<String, byte[]> shapefile(double[]... rings) {
        ByteArrayOutputStream dbf = new ByteArrayOutputStream();
        try (DBFWriter table = new DBFWriter(dbf, Charset.forName("windows-1251"))) {
            table.setFields(new DBFField[] {new DBFField("NAME_2", DBFDataType.CHARACTER, 20)});
            table.addRecord(new Object[] {"Север"});
        }
        return new TreeMap<>(Map.of(
                "maps/a.shp",
                shp(rings),
                "maps/a.DBF",
                dbf.toByteArray(),
                "maps/a.prj",
                WGS_84.getBytes(UTF_8),
                "maps/a.cpg",
                "1251".getBytes(UTF_8),
                "__MACOSX/maps/._a.shp",
                new byte[9]));
    }

    private static List<String> areas(Draft draft) {
        return draft.snapshot().rows(Area.TABLE).all().stream()
                .map(area -> area.name() + " " + area.boundary())
                .toList();
    }

    private static Draft polygon(String rings, String crs) {
        return imported(NETWORK, file("map.geojson", """
                {"features":[{"properties":{"name":"a","psaps":"national"},"geometry":{"type":"MultiPolygon","coordinates":%s}}],
                "crs":{"properties":{"name":"%s"}}}""".formatted(rings, crs)));
    }

    @Test
    void aShapefileIsReadInItsCodePage() {
        assertThat(areas(imported(NETWORK, BY_NAME_2, zip("a.zip", shapefile(SHELL)))))
                .containsExactly("Север " + SQUARE);
    }

    @Test
    void aShapefilesHoleFindsItsOuterRingInAnyOrder() {
        double[] hole = {10.4, 48.4, 10.6, 48.4, 10.6, 48.6, 10.4, 48.4};
        double[] island = {20, 48, 20, 49, 21, 48, 20, 48};
        Draft draft = imported(NETWORK, BY_NAME_2, zip("a.zip", shapefile(hole, island, SHELL)));
        assertThat(draft.snapshot().rows(Area.TABLE).all().get(0).polygons())
                .extracting(Polygon::getNumInteriorRing)
                .containsExactly(0, 1);
    }

    @ParameterizedTest
    @CsvSource({"maps/a.prj,--crs", "maps/a.DBF,lacks its .dbf"})
    void aMissingPartOfAShapefileIsNamed(String part, String cause) {
        Map<String, byte[]> parts = shapefile(SHELL);
        parts.remove(part);
        assertThatThrownBy(() -> imported(NETWORK, BY_NAME_2, zip("a.zip", parts)))
                .hasMessageContaining(cause);
    }

    @Test
    void withoutANameThePropertiesAreListed() {
        assertThatThrownBy(() -> imported(NETWORK, zip("a.zip", shapefile(SHELL))))
                .hasMessageContaining("[NAME_2] with --column name=");
    }

    @Test
    void oneOfSeveralLayersMustBeChosen() {
        Map<String, byte[]> parts = shapefile(SHELL);
        parts.put("site.kml", KML.getBytes(UTF_8));
        assertThatThrownBy(() -> imported(NETWORK, zip("a.zip", parts)))
                .hasMessageContaining("--layer: maps/a.shp, site.kml");
        ImportOptions site = new ImportOptions(false, false, Map.of(), List.of("Site"), null, null, false);
        assertThat(areas(imported(NETWORK, site, zip("a.zip", parts)))).containsExactly("Süd " + SQUARE);
    }

    @Test
    void kmlAndKmzGiveTheirPolygonsAndListTheRest() {
        byte[] western = KML.replace("UTF-8", "ISO-8859-1").getBytes(StandardCharsets.ISO_8859_1);
        for (InputFile map : List.of(file("site.kml", KML), zip("site.kmz", Map.of("doc.kml", western)))) {
            Draft draft = imported(NETWORK, map);
            assertThat(areas(draft)).containsExactly("Süd " + SQUARE);
            assertThat(lines(draft, Route.TABLE)).anyMatch(line -> line.contains(",area,Süd,national"));
            assertThat(draft.leftOut()).singleElement().asString().contains("'Gate' has no polygon");
        }
    }

    @Test
    void deepNestingEntitiesAndCrowdedArchivesAreRefused() {
        assertThatThrownBy(() -> imported(NETWORK, file("a.kml", "<kml>" + "<Folder>".repeat(100_000))))
                .hasMessageContaining("nested more than 64");
        String entity = "<!DOCTYPE kml [<!ENTITY e \"x\">]><kml><Placemark><name>&e;</name></Placemark></kml>";
        assertThatThrownBy(() -> imported(NETWORK, file("a.kml", entity))).isInstanceOf(InvalidTableException.class);
        Map<String, byte[]> many =
                IntStream.range(0, 1001).boxed().collect(Collectors.toMap(n -> n + ".kml", n -> new byte[0]));
        assertThatThrownBy(() -> imported(NETWORK, zip("a.zip", many))).hasMessageContaining("more than 1000 files");
    }

    /** The expected degrees are those of GDAL's gdaltransform. */
    @ParameterizedTest
    @CsvSource({
        "urn:ogc:def:crs:EPSG::25832,691000,5334000,11.567053,48.130570,UTM zone 32N",
        "EPSG:3857,1280000,6120000,11.498436,48.078954,Pseudo-Mercator",
        "EPSG:27700,530000,180000,-0.128354,51.503991,British National Grid",
        "http://www.opengis.net/def/crs/EPSG/0/4269,-74.5,40.5,-74.5,40.5,NAD83"
    })
    void anotherSystemIsTransformedAndNamed(String crs, double x, double y, double lon, double lat, String name) {
        Draft draft = polygon("[[[[%s,%s],[%s,%2$s],[%3$s,%s],[%1$s,%2$s]]]]".formatted(x, y, x + 10, y + 10), crs);
        Coordinate first =
                draft.snapshot().rows(Area.TABLE).all().get(0).polygons().get(0).getCoordinate();
        assertThat(first.distance(new Coordinate(lon, lat))).as("%s", first).isLessThan(0.00002);
        assertThat(draft.warnings())
                .anyMatch(warning -> warning.contains("transformed from") && warning.contains(name));
    }

    @ParameterizedTest
    @CsvSource({"EPSG:4267,no shift to WGS 84", "EPSG:999999,is not known", "local grid,is not known"})
    void aSystemThatCannotBeTransformedWellIsRefused(String crs, String cause) {
        assertThatThrownBy(() -> polygon("[[[[1,1],[2,1],[2,2],[1,1]]]]", crs)).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[[[[20,50],[21,50],[21,51.00002],[21.00002,51],[20,51],[20,50]]]]|1|latitude 51.000000, longitude 21.000000",
                "[[[[20,50],[21,50],[21,51],[21,53],[21,51],[20,51],[20,50]]]]|1|longitude 21.000000",
                "[[[[20,50],[21,50],[21,51],[20,51]]]]|1|not closed",
                "[[[[20,50],[21,50],[21,51],[20,51],[20,50]]],[[[21,50],[22,50],[22,51],[21,51],[21,50]]]]|2|longitude 21.000000",
                "[[[[20,50],[22,50],[22,51],[20,51],[20,50]]],[[[21,50],[23,50],[23,51],[21,51],[21,50]]]]|3|self-intersection",
                "[[[[179,50],[-179,50],[-179,51.00002],[-178.99998,51],[179,51],[179,50]]]]|2|longitude -179.000000"
            })
    void aSlightlyInvalidPolygonIsRepairedWithAWarningOfThePlace(String rings, double squareDegrees, String place) {
        Draft draft = polygon(rings, "CRS84");
        assertThat(draft.snapshot().rows(Area.TABLE).all().get(0).polygons().stream()
                        .mapToDouble(Polygon::getArea)
                        .sum())
                .isBetween(squareDegrees - 1e-6, squareDegrees + 1e-6);
        assertThat(draft.warnings()).anyMatch(warning -> warning.contains("was repaired") && warning.contains(place));
    }

    @Test
    void aScribbleIsRefusedWithoutRepairingIt() {
        Random random = new Random(7);
        String ring = IntStream.range(0, 50_000)
                .mapToObj(point -> "[" + random.nextDouble() + "," + random.nextDouble() + "]")
                .collect(Collectors.joining(","));
        assertThatThrownBy(() -> polygon("[[[" + ring + "]]]", "CRS84")).hasMessageContaining("is no valid polygon");
    }

    @ParameterizedTest
    @CsvSource({"fire,sos.fire", "police,sos.police", "ems,sos.ambulance", "psap,sos"})
    void nenasRespondersAreServices(String responder, String service) {
        String json = collection(nena("West", 10, "")).replace("sos.psap", "responder." + responder);
        assertThat(lines(imported(NETWORK, file("map.geojson", json)), Route.TABLE))
                .anyMatch(line -> line.contains(",urn:service:" + service + ",area,"));
    }

    @Property(seed = "7", tries = 600)
    void aDamagedMapIsReadOrRefusedWithACause(@ForAll int which, @ForAll int place, @ForAll byte other) {
        Map<String, byte[]> parts = shapefile(SHELL);
        parts.put("maps/a.prj", UTM_32.getBytes(UTF_8));
        if (which % 4 == 0) {
            parts = new TreeMap<>(Map.of("doc.kml", KML.getBytes(UTF_8)));
        }
        byte[] damaged = List.copyOf(parts.values()).get(Math.floorMod(which / 4, parts.size()));
        damaged[Math.floorMod(place, damaged.length)] = other;
        InputFile map = zip("a.zip", parts);
        Throwable thrown = catchThrowable(() -> imported(NETWORK, BY_NAME_2, map));
        assertThat(thrown == null || thrown instanceof InvalidTableException)
                .as("%s", thrown)
                .isTrue();
    }
}
