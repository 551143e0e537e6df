package org.mayday.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.change.Review;
import org.mayday.profiles.change.TableChange;
import org.mayday.profiles.change.Undo;
import org.mayday.profiles.csv.TableTooLargeException;
import org.mayday.profiles.importing.Import;
import org.mayday.profiles.importing.ImportOptions;
import org.mayday.profiles.importing.InputFile;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.model.Tables;
import org.mayday.profiles.rows.EmergencyNumber;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.settings.InvalidSettingException;
import org.mayday.settings.NodeSettings;

/** Whatever an operator's file holds, it is read or refused with a cause. */
class FilesFuzzTest {
    static final Map<String, String> FILES = new TreeMap<>(Map.ofEntries(
            Map.entry(
                    "network",
                    "name,homePlmns,domain,trustedPeers\ndefault,001-01 001-002,lab.example,127.0.0.0/8 ::1\n"),
            Map.entry(
                    "psaps",
                    "Our PSAPs\nname;uri;viaIbcf\nnorth;\"sip:a@127.0.0.1:5060;transport=tcp\";false\nfar;tel:+15550100;true\n"),
            Map.entry(
                    "areas",
                    "name,wkt\nwest,\"MULTIPOLYGON (((10 47, 13 47, 13 49, 10 49, 10 47), (11 48, 12 48, 12 48.5, 11 48)))\"\n"),
            Map.entry("routes", """
                    name,service,match,value,psaps
                    a,urn:service:sos.fire,ecgi,001-01-0x10..300,north
                    b,,cgi,001-01-7-9,north
                    c,,civic,country=DE;A1=Bayern,north
                    d,,area,west,north
                    e,,wlan,ff:ee:dd:cc:bb:aa,north
                    rest,,default,,north
                    """),
            Map.entry("pcscf", "name\trxWaitMillis\tgiba\tresourcePriority\ndefault\t700\tyes\tesnet.1\n"),
            Map.entry(
                    "ecscf",
                    "name,callbackNumber,oli,locationServers,sessionExpires\ndefault,tel:+1911{imei7},29,https://127.0.0.1:9/,1800\n"),
            Map.entry("emergency-numbers", "name,number,urn,plmn\na,112,urn:service:sos,999-70\n"),
            Map.entry(
                    "next-hops",
                    "name,role,uri,priority,weight\na,lost,http://127.0.0.1:9/lost,1,2\nb,ibcf,sip:[::1],0,1\n"),
            Map.entry(
                    "subscribers",
                    "name,publicIds,auth,k,opc,amf,sqn,address\na@b,sip:a@b tel:+1,aka,%1$s,%1$s,8000,32,127.0.0.1\n"
                            .formatted("465b5ce8b199b49faa5f0a2ee238a6bc")),
            Map.entry(
                    "cells",
                    "radio,mcc,net,area,cell,unit,lon,lat\nLTE,1,1,161,732221,0,10.5,47.5\nGSM,1,1,7,8,0,10.6,47.5\n"),
            Map.entry("boundaries", """
                    {"type":"FeatureCollection","crs":{"properties":{"name":"EPSG:4326"}},"features":[{"type":"Feature",
                    "properties":{"NGUID":"east@gis.example","DsplayName":"East","ServiceURI":"sip:east@127.0.0.1",
                    "ServiceURN":"urn:emergency:service:sos.psap","Effective":"2020-01-31T00:00:00+01:00","Expire":4102444800000},
                    "geometry":{"type":"Polygon","coordinates":[[[13,48],[14.5,48],[14,49],[13,49],[13,48]]]}}]}""")));

    private static final Map<String, String> WORKBOOK = new TreeMap<>(Map.of(
            "[Content_Types].xml", """
                    <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
                    <Override PartName="/xl/workbook.xml" ContentType="%1$s.sheet.main+xml"/>
                    <Override PartName="/xl/sharedStrings.xml" ContentType="%1$s.sharedStrings+xml"/>
                    <Override PartName="/xl/styles.xml" ContentType="%1$s.styles+xml"/></Types>""".formatted("application/vnd.openxmlformats-officedocument.spreadsheetml"),
            "xl/workbook.xml", """
                    <workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
                    <sheets><sheet name="emergency-numbers" sheetId="1" r:id="r1"/></sheets></workbook>""",
            "xl/_rels/workbook.xml.rels",
                    "<Relationships><Relationship Id=\"r1\" Target=\"sheet1.xml\"/></Relationships>",
            "xl/sharedStrings.xml", "<sst><si><t>name</t></si><si><t>number</t></si></sst>",
            "xl/styles.xml", """
                    <styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts>
                    <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></styleSheet>""",
            "xl/sheet1.xml", """
                    <worksheet><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c></row>
                    <row r="2"><c r="A2" t="inlineStr"><is><t>a</t></is></c><c r="B2" s="1"><v>0</v></c></row>
                    <row r="4"><c r="A4" s="2"><v>36892</v></c><c r="B4"><f>100+12</f><v>112</v></c></row></sheetData></worksheet>"""));

    private static final Snapshot TABLES = Stream.of("network", "psaps", "areas", "routes")
            .reduce(Snapshot.EMPTY, (tables, name) -> tables.withCsv(name, FILES.get(name)), (one, other) -> other);

    private static Draft read(String name, byte[] content) {
        Draft draft = new Draft(TABLES);
        Import.into(draft, List.of(new InputFile(name, "", content, null)), ImportOptions.NONE);
        draft.check();
        return draft;
    }

    static void readOrRefuse(String name, byte[] content) {
        try {
            Draft draft = read(name, content);
            Review.warnings(draft.snapshot());
            Draft undone = new Draft(draft.snapshot());
            Undo.apply(Undo.of(draft.changes()), undone);
            assertThat(TableChange.between(TABLES, undone.snapshot(), Tables.ALL))
                    .isEmpty();
        } catch (InvalidTableException | TableTooLargeException refused) {
            assertThat(refused.getMessage()).isNotBlank().doesNotContain("Exception");
        }
    }

    private static byte[] zip(Map<String, String> entries) throws IOException {
        ByteArrayOutputStream octets = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(octets)) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                ZipEntry header = new ZipEntry(entry.getKey());
                header.setTime(0);
                zip.putNextEntry(header);
                zip.write(Mutator.octets(entry.getValue()));
            }
        }
        return octets.toByteArray();
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream octets = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(octets)) {
            gzip.write(Mutator.octets(text));
        }
        return octets.toByteArray();
    }

    @Test
    void theSamplesAreRight() throws IOException {
        FILES.forEach((name, text) ->
                assertThat(read(name, Mutator.octets(text)).tables()).isNotEmpty());
        assertThat(read("plan.xlsx", zip(WORKBOOK))
                        .snapshot()
                        .rows(EmergencyNumber.TABLE)
                        .all())
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"<v>1</v>, <v>2147483646</v>", "B1, ZZZZZZ1"})
    void aCellThatPointsFarAwayIsDamage(String right, String wrong) {
        Map<String, String> entries = new TreeMap<>(WORKBOOK);
        entries.compute("xl/sheet1.xml", (name, sheet) -> sheet.replace(right, wrong));

        assertThatThrownBy(() -> read("plan.xlsx", zip(entries))).hasMessageContaining("the workbook is damaged");
    }

    @Provide
    Arbitrary<Map.Entry<String, String>> files() {
        return mutantsOf(FILES);
    }

    @Provide
    Arbitrary<Map.Entry<String, String>> parts() {
        return mutantsOf(WORKBOOK);
    }

    private static Arbitrary<Map.Entry<String, String>> mutantsOf(Map<String, String> samples) {
        return Arbitraries.randomValue(random -> {
            String name = Mutator.oneOf(List.copyOf(samples.keySet()), random);
            return Map.entry(name, Mutator.mutate(samples.get(name), random));
        });
    }

    @Property(seed = "6")
    void tablesBoundariesAndCellLists(@ForAll("files") Map.Entry<String, String> file) {
        readOrRefuse(file.getKey(), Mutator.octets(file.getValue()));
    }

    @Property(seed = "7")
    void workbooks(@ForAll("parts") Map.Entry<String, String> part) throws IOException {
        Map<String, String> entries = new TreeMap<>(WORKBOOK);
        entries.put(part.getKey(), part.getValue());
        readOrRefuse("plan.xlsx", zip(entries));
    }

    @Property(seed = "8")
    void archives(@ForAll Random random) throws IOException {
        readOrRefuse("cells", Mutator.mutate(random.nextBoolean() ? zip(WORKBOOK) : gzip(FILES.get("cells")), random));
    }

    @Provide
    Arbitrary<String> settings() {
        return Mutator.of("""
                pcscf.listen = 127.0.0.1:5060 [::1]:5060
                pcscf.advertise = node.lab.example:5060
                ecscf.listen = off
                rx.peers = pcrf.lab.example@127.0.0.1:3868
                dns.servers = 127.0.0.1:53
                sip.probeSeconds = 10
                ipsec.port = 5100
                data.dir = /var/lib/may\\u0064ay
                admin.token = 0123456789abcdef
                """);
    }

    @Property(seed = "9")
    void settings(@ForAll("settings") String text) throws IOException {
        Path file = Files.write(Files.createTempFile("settings", ".properties"), Mutator.octets(text));
        try {
            assertThat(NodeSettings.read(file).adminListen().isUnresolved()).isFalse();
        } catch (InvalidSettingException refused) {
            assertThat(refused.getMessage()).isNotBlank();
        } finally {
            Files.delete(file);
        }
    }
}
