package org.mayday.settings;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** Writes files that hold secrets. */
public final class PrivateFiles {
    private PrivateFiles() {}

    /** Fills a new, empty file. */
    public interface Content {
        void writeTo(Path draft) throws IOException;
    }

    public static void write(Path file, String text) throws IOException {
        write(file, draft -> Files.write(draft, text.getBytes(StandardCharsets.UTF_8)));
    }

    /** The file is whole or absent after a crash, and only its owner can read it where the file system has owners. */
    public static void write(Path file, Content content) throws IOException {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        Files.createDirectories(folder);
        // A temporary file is made with the owner's permissions alone.
        Path draft = Files.createTempFile(folder, ".draft", null);
        try {
            content.writeTo(draft);
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
