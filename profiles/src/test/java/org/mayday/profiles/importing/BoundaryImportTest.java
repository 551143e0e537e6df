package org.mayday.profiles.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.mayday.profiles.importing.Samples.BOUNDARIES;
import static org.mayday.profiles.importing.Samples.NETWORK;
import static org.mayday.profiles.importing.Samples.collection;
import static org.mayday.profiles.importing.Samples.file;
import static org.mayday.profiles.importing.Samples.imported;
import static org.mayday.profiles.importing.Samples.lines;
import static org.mayday.profiles.importing.Samples.nena;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.ims.Position;
import org.mayday.ims.ServiceUrn;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.routing.CallerLocation;
import org.mayday.profiles.routing.PsapChoice;
import org.mayday.profiles.rows.Area;
import org.mayday.profiles.rows.Psap;
import org.mayday.profiles.rows.Route;
import org.mayday.profiles.table.InvalidTableException;

/** GeoJSON becomes areas, PSAPs and routes. */
class BoundaryImportTest {
    private static Draft boundaries(Snapshot tables, String json) {
        return imported(tables, file("map.geojson", json));
    }

    @Test
    void nenasLayerRoutesACall() {
        Snapshot tables = boundaries(NETWORK, "\uFEFF" + BOUNDARIES).snapshot();
        PsapChoice choice = tables.choosePsap(
                        ServiceUrn.SOS,
                        CallerLocation.UNKNOWN.with(Position.of(48.5, 11.5).orElseThrow()))
                .orElseThrow();
        assertThat(choice.psaps()).extracting(Psap::name).containsExactly("East-County-911", "national");
        assertThat(choice.psaps().get(0).uri()).isEqualTo("sips:East@127.0.0.1");
    }

    @ParameterizedTest
    @CsvSource({
        "Expire,'\"2001-02-03T04:05:06-05:00\"',expired on 2001-02-03T09:05:06Z",
        "Expire,'\"2001/02/03 04:05:06+00\"',expired on 2001-02-03T04:05:06Z",
        "Expire,981173106000,expired on 2001-02-03T04:05:06Z",
        "Effective,'\"2999-01-01\"',takes effect on 2999"
    })
    void aFeatureOutsideItsDatesIsLeftOutAndListed(String property, String value, String cause) {
        Draft draft = boundaries(
                NETWORK, collection(nena("West", 10, ""), nena("East", 11, ",\"" + property + "\":" + value)));
        assertThat(draft.snapshot().rows(Area.TABLE).all()).hasSize(1);
        assertThat(draft.leftOut()).singleElement().asString().contains("East@gis.example", cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[11,48],[11,49]|[11,49],[11,48]|self-intersection",
                "[11,49]|[41,-100]|seem swapped",
                "[11,49]|[691000,5334000]|another coordinate system",
                "\"features\"|\"crs\":{\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::4267\"}},\"features\"|NAD27",
                "\"Polygon\"|\"LineString\"|a LineString",
                "West@|W\uFFFDst@|no character",
                "sos.psap|additional.data|none that a caller can ask for",
                "\"Expire\":null|\"Expire\":\"01/02/2024\"|Expire is",
                "]]]}}]}|]]]|not well-formed JSON at line"
            })
    void whatCannotBeRightIsNamed(String right, String wrong, String cause) {
        String json = collection(nena("West", 10, "")).replace(right, wrong);
        assertThatThrownBy(() -> boundaries(NETWORK, json))
                .isInstanceOf(InvalidTableException.class)
                .hasMessageContaining("map.geojson")
                .hasMessageContaining(cause);
    }

    @Test
    void aSwapThatStaysOnTheGlobeIsNoticedBesideStoredAreas() {
        String swapped = collection(nena("North", 10, "")).replaceAll("\\[(\\d+),(\\d+)]", "[$2,$1]");
        assertThat(boundaries(boundaries(NETWORK, BOUNDARIES).snapshot(), swapped)
                        .warnings())
                .anyMatch(warning -> warning.contains("seem swapped"));
    }

    @Test
    void theSameFileAgainKeepsTheOperatorsSecondPsap() {
        Draft edited = boundaries(NETWORK, BOUNDARIES);
        edited.set(Route.TABLE, "area-West@gis.example", Map.of("psaps", "West-County-911 East-County-911"));
        assertThat(boundaries(edited.snapshot(), BOUNDARIES.replace(",48]", ",48.0]"))
                        .changes())
                .isEmpty();
    }

    @Test
    void anAreaThatTheFileLacksGoesOnlyWhenPruning() {
        Snapshot both = boundaries(NETWORK, BOUNDARIES).snapshot();
        InputFile west = file("map.geojson", collection(nena("West", 10, "")));
        assertThat(imported(both, west).changes()).isEmpty();
        assertThat(lines(imported(both, new ImportOptions(false, true, Map.of()), west), Route.TABLE))
                .hasSize(2)
                .noneMatch(line -> line.contains("East"));
    }

    @Property(seed = "7", tries = 300)
    void aDamagedFileIsReadOrRefusedWithACause(@ForAll int place, @ForAll @CharRange(from = ' ', to = '~') char other) {
        StringBuilder json = new StringBuilder(BOUNDARIES);
        json.setCharAt(Math.floorMod(place, json.length()), other);
        Throwable thrown = catchThrowable(() -> boundaries(NETWORK, json.toString()));
        assertThat(thrown == null || thrown instanceof InvalidTableException)
                .as("%s", thrown)
                .isTrue();
    }
}
