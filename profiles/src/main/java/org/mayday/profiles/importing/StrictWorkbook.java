package org.mayday.profiles.importing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.mayday.profiles.csv.HeapLimit;

/** Rewrites a workbook in Strict Open XML to the usual form, which is the one that fastexcel reads. */
final class StrictWorkbook {
    private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String USUAL = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private StrictWorkbook() {}

    static boolean isStrict(ZipArchive archive) {
        return archive.names("/?xl/workbook\\d*\\.xml").stream()
                .anyMatch(name -> text(archive, name).contains(STRICT));
    }

    static byte[] toUsual(ZipArchive archive) throws IOException {
        HeapLimit.require(5 * archive.unpackedSize());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (String name : archive.names(".*\\.(?:xml|rels)")) {
                // A date is a text in ISO 8601 there.
                String usual = text(archive, name).replace(STRICT, USUAL).replace(" t=\"d\"", " t=\"str\"");
                zip.putNextEntry(new ZipEntry(name));
                zip.write(usual.getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return bytes.toByteArray();
    }

    private static String text(ZipArchive archive, String name) {
        return new String(archive.content(name), StandardCharsets.ISO_8859_1);
    }
}
