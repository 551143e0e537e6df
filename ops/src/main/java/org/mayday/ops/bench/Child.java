package org.mayday.ops.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program that a benchmark has started, with what it and its own children cost. */
final class Child implements AutoCloseable {
    private static final String PSS = "Pss:";

    /** In proc_pid_stat(5), counted from the field after the name: utime, stime, cutime and cstime. */
    private static final int FIRST_TIME_FIELD = 11;

    private static final Duration TICK = Duration.ofMillis(10);

    private final Process process;
    private final Path output;

    Child(Path folder, List<?> command) throws IOException {
        output = Files.createTempFile(folder, "output-", ".log");
        process = new ProcessBuilder(command.stream().map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
    }

    /** With that of the children that have ended. */
    Duration cpu() throws IOException {
        long ticks = 0;
        for (ProcessHandle each : family().toList()) {
            String stat = read(each, "stat");
            String[] fields = stat.substring(stat.lastIndexOf(')') + 1).trim().split(" ", -1);
            ticks += Arrays.stream(fields)
                    .skip(FIRST_TIME_FIELD)
                    .limit(4)
                    .mapToLong(Long::parseLong)
                    .sum();
        }
        return TICK.multipliedBy(ticks);
    }

    /** Empty if the process has ended meanwhile. */
    private static String read(ProcessHandle process, String file) throws IOException {
        try {
            return Files.readString(Path.of("/proc", Long.toString(process.pid()), file), ISO_8859_1);
        } catch (IOException failure) {
            if (process.isAlive()) {
                throw failure;
            }
            return "";
        }
    }

    /** The proportional set size, in which shared pages count once. */
    long mebibytes() throws IOException {
        long kibibytes = 0;
        for (ProcessHandle each : family().toList()) {
            for (String line : read(each, "smaps_rollup").lines().toList()) {
                if (line.startsWith(PSS)) {
                    kibibytes += Long.parseLong(line.replaceAll("\\D", ""));
                }
            }
        }
        return kibibytes / 1024;
    }

    long pid() {
        return process.pid();
    }

    /** Returns once the condition holds, and fails with the program's last words if it ends first. */
    void awaitReady(Callable<Boolean> ready) throws IOException, InterruptedException {
        while (!holds(ready)) {
            if (process.waitFor(50, TimeUnit.MILLISECONDS)) {
                throw failure();
            }
        }
    }

    private static boolean holds(Callable<Boolean> condition) {
        try {
            return condition.call();
        } catch (Exception notYet) {
            return false;
        }
    }

    void awaitEnd() throws InterruptedException {
        process.waitFor();
    }

    void awaitSuccess() throws IOException, InterruptedException {
        if (process.waitFor() != 0) {
            throw failure();
        }
    }

    /** As SIGTERM does. */
    void stop() throws InterruptedException {
        process.destroy();
        awaitEnd();
    }

    void tell(String line) throws IOException {
        process.getOutputStream().write((line + "\n").getBytes(ISO_8859_1));
        process.getOutputStream().flush();
    }

    String output() throws IOException {
        return Files.readString(output, ISO_8859_1);
    }

    IOException failure() throws IOException {
        String all = output();
        return new IOException("a program of the benchmark ended: " + all.substring(Math.max(all.length() - 1000, 0)));
    }

    private Stream<ProcessHandle> family() {
        return Stream.concat(Stream.of(process.toHandle()), process.descendants());
    }

    @Override
    public void close() {
        family().toList().forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
