package org.mayday.tests.promises;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;

/** The files that were taken from release 0.1.0. */
final class Release {
    private Release() {}

    static byte[] bytes(String name) throws IOException {
        try (InputStream content = Release.class.getResourceAsStream("/release-0.1.0/" + name)) {
            return content.readAllBytes();
        }
    }

    static String text(String name) throws IOException {
        return new String(bytes(name), StandardCharsets.UTF_8);
    }

    /** The lines that are not comments. */
    static List<String> list(String name) throws IOException {
        return text(name).lines().filter(line -> !line.startsWith("#")).toList();
    }

    /** The released entries that are not among the current ones. */
    static List<String> missing(String name, Collection<String> current) throws IOException {
        return list(name).stream().filter(entry -> !current.contains(entry)).toList();
    }
}
