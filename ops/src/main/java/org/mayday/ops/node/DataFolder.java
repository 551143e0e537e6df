package org.mayday.ops.node;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.stream.Stream;

/** A node's data folder, held against other nodes. The system releases the lock however the process ends. */
public final class DataFolder implements AutoCloseable {
    private final Path path;
    private final FileChannel lock;

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    public static DataFolder claim(Path path) throws StartException {
        try {
            create(path);
            FileChannel lock =
                    FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!acquire(lock)) {
                lock.close();
                throw new StartException("the data folder " + path + " is in use by another node", null);
            }
            return new DataFolder(path, lock);
        } catch (FileAlreadyExistsException e) {
            throw new StartException("the data folder " + path + " is a file", e);
        } catch (AccessDeniedException e) {
            throw new StartException("the data folder " + path + " cannot be written: permission denied", e);
        } catch (IOException e) {
            throw new StartException("the data folder " + path + " cannot be used: " + e.getMessage(), e);
        }
    }

    /** The database holds keys, so a new folder is its owner's alone. */
    private static void create(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            Files.createDirectories(path);
            if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
            }
        }
    }

    private static boolean acquire(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    /** The settings that the node was last started with. */
    Path settingsFile() {
        return path.resolve("effective.properties");
    }

    /** Where the deployable unit is unpacked. What a killed node left there is removed. */
    Path emptyWorkFolder() throws IOException {
        Path work = Files.createDirectories(path.resolve("unpacked"));
        try (Stream<Path> files = Files.walk(work)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
        return work;
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
