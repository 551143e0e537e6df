package org.mayday.tests.node.data;

import static java.net.http.HttpRequest.BodyPublishers.ofString;
import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.json.JsonArray;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.SipPeer;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.SubscriberTestBase;

/** Operators' files and changes, through the command and the API of the deployed unit. */
class ImportTest extends FlowTest {
    private static final String NUMBERS = "/api/profiles/emergency-numbers";

    @TempDir
    Path folder;

    private Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    @Test
    void aCallFromAPlannersCellFollowsAProjectedAndRepairedBoundary() throws IOException {
        Path map = file("map.geojson", """
                {"crs":{"properties":{"name":"EPSG:25832"}},"features":[{"properties":{"name":"a","psaps":"south"},
                "geometry":{"type":"Polygon","coordinates":
                [[[490000,5530000],[510000,5530000],[510000,5550002],[510002,5550000],[490000,5550000],[490000,5530000]]]}}]}""");
        Path cells = file("sites.csv", "eNodeB ID,Cell ID,lat,lon\n411,9,50.0,9.0\n");
        assertThat(node.command("profile", "import", map, cells))
                .startsWith("0 ")
                .contains("UTM zone 32N", "was repaired");
        LabHandset ue = handset();
        answered(south, ue, ue.send(ue.invite(SOS, 411 * 256 + 9)));
        answered(national, ue, ue.send(ue.invite(SOS, UNKNOWN_CELL)));
    }

    @Test
    void aVendorsKeysAreImportedAndNeverShown() throws IOException {
        Path keys = file(
                "batch.csv",
                "IMSI,PIN1,Ki,OPC\n001010000000001,4711," + SubscriberTestBase.K + "," + SubscriberTestBase.OPC);
        String shown = node.command("profile", "import", keys)
                + node.get("/api/profiles/subscribers").body()
                + node.get("/api/changes").body();
        assertThat(shown)
                .contains("subscribers: 1 added", "001010000000001@ims.mnc001")
                .doesNotContain(SubscriberTestBase.K, "4711");
    }

    @Test
    void aCallReachesAPsapWhoseNameHoldsASpace() {
        SipPeer desk = peer();
        assertThat(node.command("profile", "set", "psaps", "Main Desk", "uri=" + desk.uri()))
                .startsWith("0 ");
        assertThat(node.command("profile", "set", "routes", "north-cell", "psaps=\"Main Desk\" south"))
                .startsWith("0 ");
        LabHandset ue = handset();
        answered(desk, ue, ue.send(ue.invite(SOS, NORTH_CELL)));
        node.put("routes", ROUTES);
    }

    @Test
    void aChangeThatWasReadBeforeAnotherIsRefused() {
        String seen = node.get(NUMBERS).headers().firstValue("ETag").orElseThrow();
        HttpRequest.Builder stale =
                node.request(NUMBERS).header("If-Match", seen).PUT(ofString("name,number\ngeneral,112\n"));
        assertThat(node.command("profile", "set", "emergency-numbers", "added", "number=999"))
                .startsWith("0 ");
        assertThat(node.send(stale).statusCode()).isEqualTo(412);
        assertThat(node.get(NUMBERS).body()).contains("999");
        assertThat(node.command("profile", "delete", "emergency-numbers", "added"))
                .startsWith("0 ");
        assertThat(node.send(stale).statusCode()).isEqualTo(200);
    }

    @Test
    void aChangeCanBeTiedToItsDryRun() {
        String preview = node.command("profile", "set", "routes", "everywhere-else", "psaps=south", "--dry-run");
        assertThat(preview).contains("from national to south").doesNotContain("Cells that would");
        String tag = preview.replaceFirst("(?s).*--if-match (\\w+).*", "$1");
        pcscfPolicy("keepSeconds", "30");
        assertThat(node.command("profile", "set", "routes", "everywhere-else", "psaps=south", "--if-match", tag))
                .startsWith("1 ")
                .contains("have changed since");
        pcscfPolicy();
        assertThat(node.command("profile", "set", "routes", "everywhere-else", "psaps=south", "--if-match", tag))
                .startsWith("0 ");
    }

    @Test
    void aNewRowDoesNotOverwriteOneOfItsName() {
        assertThat(node.command("profile", "set", "--new", "psaps", "north", "uri=sip:other@127.0.0.1"))
                .startsWith("1 ")
                .contains("already");
        assertThat(node.get("/api/profiles/psaps").body()).doesNotContain("sip:other@");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/profiles/routes", "/api/changes"})
    void aListThatIsCutShortLinksToItsRest(String path) {
        JsonArray joined = new JsonArray();
        for (String next = path + "?limit=3"; !next.isEmpty(); ) {
            HttpResponse<String> page = node.get(next);
            joined.addAll(new JsonArray(page.body()));
            next = page.headers().firstValue("Link").orElse("").replaceFirst("<(.*)>; rel=\"next\"", "$1");
        }
        assertThat(joined)
                .hasSizeGreaterThan(3)
                .isEqualTo(new JsonArray(node.get(path + "?limit=1000").body()));
    }
}
