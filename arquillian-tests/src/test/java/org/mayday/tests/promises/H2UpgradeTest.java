package org.mayday.tests.promises;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

class H2UpgradeTest extends UpgradeTestBase {
    H2UpgradeTest() {
        super("h2", "127.201.1.");
    }

    @Override
    Map<String, String> restore(Path folder) throws IOException {
        Path data = Files.createDirectory(folder.resolve("data"));
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(Release.bytes("h2/data.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Files.copy(zip, data.resolve(entry.getName()));
            }
        }
        return Map.of();
    }
}
