package org.mayday.ra.store;

import java.io.File;
import java.nio.file.Path;
import org.mayday.ra.common.Alarms;

/** Raises an alarm while the disk of the data folder, or that of the log, is full. */
final class DiskWatch {
    private static final String FULL = "disk.full";
    private static final long LEAST_OCTETS = 1 << 20;

    /** On Linux, the file that stdout has been sent to, if it is one. */
    private static final File STDOUT = new File("/proc/self/fd/1");

    private final Alarms alarms;
    private final File data;

    DiskWatch(Path dataDir, Alarms alarms) {
        this.alarms = alarms;
        data = dataDir.toFile();
    }

    void look() {
        review("data", isFull(data), "calls go on, but nothing can be stored there");
        review("log", STDOUT.isFile() && isFull(STDOUT), "calls go on, but log lines are lost");
    }

    /** A file system that does not tell its size has the size 0. */
    private static boolean isFull(File file) {
        return file.getTotalSpace() > 0 && file.getUsableSpace() < LEAST_OCTETS;
    }

    private void review(String disk, boolean full, String effect) {
        if (full) {
            alarms.raise(FULL, disk, "the " + disk + " disk has less than 1 MiB free", effect, "make room on it");
        } else {
            alarms.clear(FULL, disk);
        }
    }
}
