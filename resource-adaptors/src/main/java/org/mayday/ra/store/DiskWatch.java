package org.mayday.ra.store;

import java.io.File;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.mayday.ra.common.Alarms;

/** Raises an alarm while the disk of the data folder, or that of the log, is full. */
final class DiskWatch implements AutoCloseable {
    private static final String FULL = "disk.full";
    private static final long LEAST_OCTETS = 1 << 20;

    /** On Linux, the file that stdout has been sent to, if it is one. */
    private static final File STDOUT = new File("/proc/self/fd/1");

    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "mayday-disks"));
    private final Alarms alarms;
    private final File data;

    @SuppressWarnings("FutureReturnValueIgnored") // Looking cannot fail.
    DiskWatch(Path dataDir, Alarms alarms) {
        this.alarms = alarms;
        data = dataDir.toFile();
        thread.scheduleWithFixedDelay(this::look, 0, 1, TimeUnit.SECONDS);
    }

    private void look() {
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

    @Override
    public void close() {
        thread.shutdown();
    }
}
