package org.mayday.profiles.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.csv.CsvExport;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.table.Table;

/** Two areas side by side, west and east of longitude 11, with a PSAP each. */
final class Samples {
    static final Snapshot NETWORK = Snapshot.EMPTY
            .withCsv("network", "name,homePlmns\ndefault,001-01\n")
            .withCsv("psaps", "name,uri\nnational,sip:national@127.0.0.1\n")
            .withCsv("routes", "name,match,psaps\nrest,default,national\n");

    static final String BOUNDARIES = collection(nena("West", 10, ""), nena("East", 11, ""));

    private Samples() {}

    static String collection(String... features) {
        return "{\"type\":\"FeatureCollection\",\"features\":[" + String.join(",", features) + "]}";
    }

    static String nena(String name, int west, String moreProperties) {
        return """
                {"type":"Feature","properties":{"NGUID":"%s@gis.example","DsplayName":"%s County 911","ServiceURI":"sips:%s@127.0.0.1",
                 "ServiceURN":"urn:emergency:service:sos.psap","State":"XX","Expire":null%s},
                 "geometry":{"type":"Polygon","coordinates":[[[%d,48],[%d,48],[%d,49],[%d,49],[%d,48]]]}}""".formatted(name, name, name, moreProperties, west, west + 1, west + 1, west, west);
    }

    static InputFile file(String name, String text) {
        return new InputFile(name, "", text.getBytes(UTF_8), null);
    }

    static Draft imported(Snapshot tables, ImportOptions options, InputFile... files) {
        Draft draft = new Draft(tables);
        Import.into(draft, List.of(files), options);
        draft.check();
        return draft;
    }

    static Draft imported(Snapshot tables, InputFile... files) {
        return imported(tables, ImportOptions.NONE, files);
    }

    static List<String> lines(Draft draft, Table<?> table) {
        return draft.snapshot().rows(table).all().stream()
                .map(row -> CsvExport.line(row).strip())
                .toList();
    }

    static InputFile zip(String name, Map<String, byte[]> entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
        return new InputFile(name, "", bytes.toByteArray(), null);
    }
}
