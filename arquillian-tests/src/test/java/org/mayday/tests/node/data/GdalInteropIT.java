package org.mayday.tests.node.data;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.Program;

/** Maps that GDAL wrote, in each format and in many coordinate systems, route calls as their source says. */
class GdalInteropIT extends FlowTest {
    @TempDir
    Path folder;

    /** A square of about 700 m with a hole, and its neighbour. Their west and south edges are at the given degrees. */
    private Path source(double lon, double lat) throws IOException {
        String outer = square(lon, lat, 0.01) + "," + square(lon + 0.004, lat + 0.004, 0.002);
        return Files.writeString(folder.resolve("source.geojson"), """
                {"type":"FeatureCollection","name":"districts","features":[
                {"type":"Feature","properties":{"NAME_2":"Süd","desk":"south"},"geometry":{"type":"Polygon","coordinates":[%s]}},
                {"type":"Feature","properties":{"NAME_2":"Nord","desk":"north"},"geometry":{"type":"Polygon","coordinates":[%s]}}]}
                """.formatted(outer, square(lon, lat + 0.01, 0.01)));
    }

    private static String square(double west, double south, double side) {
        return "[[%1$s,%2$s],[%3$s,%2$s],[%3$s,%4$s],[%1$s,%4$s],[%1$s,%2$s]]"
                .formatted(west, south, west + side, south + side);
    }

    private void ogr2ogr(Object... arguments) throws Exception {
        try (Program program = new Program(
                folder,
                Stream.concat(Stream.of("ogr2ogr"), Stream.of(arguments)).toArray())) {
            program.succeeded();
        }
    }

    private String importMap(String file, String... more) throws IOException {
        List<Object> words = new ArrayList<>(List.of("profile", "import", folder.resolve(file), "--prune"));
        words.addAll(List.of("--column", "name=NAME_2", "--column", "psaps=desk"));
        words.addAll(List.of(more));
        return node.command(words.toArray());
    }

    private static String firstPsap(double lon, double lat) {
        return new JsonObject(node.get("/api/route?lat=" + lat + "&lon=" + lon).body())
                .getJsonArray("psaps")
                .getString(0);
    }

    @ParameterizedTest
    @CsvSource({
        "map.shp.zip,4326,11.5,48.1",
        "map.shp,4258,11.5,48.1",
        "map.shp.zip,25832,11.5,48.1",
        "map.shp.zip,31468,11.5,48.1",
        "map.shp.zip,3035,11.5,48.1",
        "map.shp.zip,3857,11.5,48.1",
        "map.shp.zip,27700,-1.5,53.1",
        "map.shp.zip,2056,7.4,46.9",
        "map.shp.zip,28992,5.1,52.1",
        "map.shp.zip,2154,2.3,48.8",
        "map.shp.zip,31370,4.3,50.8",
        "map.shp.zip,2100,23.7,37.9",
        "map.shp.zip,2263,-73.9,40.7",
        "map.shp.zip,5070,-97.5,35.4",
        "map.shp.zip,7855,144.9,-37.8",
        "map.shp.zip,2193,174.7,-41.3",
        "map.gpkg,4326,11.5,48.1",
        "map.gpkg,25832,11.5,48.1",
        "map.gpkg,2263,-73.9,40.7",
        "map.gpkg,2056,7.4,46.9",
        "map.gpkg,28992,5.1,52.1",
        "map.geojson,4269,-73.9,40.7",
        "map.geojson,31468,11.5,48.1",
        "map.kml,4326,11.5,48.1",
        "map.kmz,4326,11.5,48.1"
    })
    void theBordersLieWithinMetresOfTheSource(String file, int epsg, double lon, double lat) throws Exception {
        ogr2ogr("-t_srs", "EPSG:" + epsg, file, source(lon, lat));
        assertThat(importMap(file)).startsWith("0 ");
        assertThat(node.get("/api/profiles/areas").body()).contains("\"Süd\"");
        double near = 0.00005;
        assertThat(List.of(
                        firstPsap(lon + near, lat + near),
                        firstPsap(lon - near, lat + near),
                        firstPsap(lon + near, lat - near),
                        firstPsap(lon + 0.005, lat + 0.005),
                        firstPsap(lon + 0.005, lat + 0.015)))
                .containsExactly("south", "national", "national", "national", "north");
    }

    @Test
    void aGeoPackageWithSeveralLayersNeedsOneChosen() throws Exception {
        ogr2ogr("-nln", "fire", "map.gpkg", source(11.5, 48.1));
        ogr2ogr("-nln", "police", "-update", "-dim", "XYZ", "-nlt", "MULTIPOLYGON25D", "map.gpkg", source(12.5, 48.1));
        assertThat(importMap("map.gpkg")).startsWith("1 ").contains("--layer: fire, police");
        assertThat(importMap("map.gpkg", "--layer", "police")).startsWith("0 ");
        assertThat(firstPsap(12.501, 48.101)).isEqualTo("south");
    }

    @Test
    void aDamagedGeoPackageIsReadOrRefusedWithACause() throws Exception {
        ogr2ogr("map.gpkg", source(11.5, 48.1));
        byte[] whole = Files.readAllBytes(folder.resolve("map.gpkg"));
        int[] used = IntStream.range(0, whole.length)
                .filter(place -> whole[place] != 0)
                .toArray();
        Random random = new Random(7);
        for (int round = 0; round < 100; round++) {
            byte[] damaged = round == 0 ? Arrays.copyOf(whole, whole.length / 2) : whole.clone();
            for (int change = 0; round > 0 && change < 3; change++) {
                damaged[used[random.nextInt(used.length)]] = (byte) random.nextInt();
            }
            Files.write(folder.resolve("damaged.gpkg"), damaged);
            assertThat(importMap("damaged.gpkg", "--dry-run")).matches("(?s)0 .*|1 mayday: damaged.gpkg.*");
        }
    }
}
