package org.mayday.ops.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program that a benchmark has started, with what it and its own children cost. */
final class Child implements AutoCloseable {
    private static final String PSS = "Pss:";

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

    Duration cpu() {
        return family().map(each -> each.info().totalCpuDuration().orElse(Duration.ZERO))
                .reduce(Duration.ZERO, Duration::plus);
    }

    /** The proportional set size, in which shared pages count once. */
    long mebibytes() throws IOException {
        long kibibytes = 0;
        for (ProcessHandle each : family().toList()) {
            for (String line : Files.readAllLines(Path.of("/proc", Long.toString(each.pid()), "smaps_rollup"))) {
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
            if (process.waitFor(100, TimeUnit.MILLISECONDS)) {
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
