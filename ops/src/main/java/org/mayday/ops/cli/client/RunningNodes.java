package org.mayday.ops.cli.client;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.mayday.settings.PrivateFiles;

/** The nodes that this user runs on this machine: a file for each, named after its process, holds its data folder. */
public final class RunningNodes {
    private final Path folder;

    RunningNodes(Path folder) {
        this.folder = folder;
    }

    public static RunningNodes ofThisUser() {
        String runtime = Objects.toString(System.getenv("XDG_RUNTIME_DIR"), "");
        Path base = runtime.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(runtime);
        return new RunningNodes(base.resolve("mayday/running"));
    }

    /** Returns false for a user without a home, whose node is found by {@code --data} alone. */
    public boolean announce(Path data) {
        try {
            if (!folder.isAbsolute()) {
                return false;
            }
            for (Path entry : entries()) {
                if (!isAlive(entry)) {
                    Files.deleteIfExists(entry);
                }
            }
            Path own = folder.resolve(Long.toString(ProcessHandle.current().pid()));
            PrivateFiles.write(own, data.toAbsolutePath().normalize().toString());
            own.toFile().deleteOnExit();
            return true;
        } catch (IOException unwritable) {
            return false;
        }
    }

    List<Path> dataFolders() {
        try {
            List<Path> found = new ArrayList<>();
            for (Path entry : entries()) {
                if (isAlive(entry)) {
                    found.add(Path.of(Files.readString(entry)));
                }
            }
            return found;
        } catch (IOException unreadable) {
            return List.of();
        }
    }

    private List<Path> entries() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches("\\d{1,18}"))
                    .toList();
        }
    }

    /** A process that began after the file was written has only been given the same number. */
    private static boolean isAlive(Path entry) throws IOException {
        Instant written = Files.getLastModifiedTime(entry).toInstant().plusSeconds(2);
        return ProcessHandle.of(Long.parseLong(entry.getFileName().toString()))
                .filter(process ->
                        process.info().startInstant().filter(written::isBefore).isEmpty())
                .isPresent();
    }
}
