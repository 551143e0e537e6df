package org.mayday.ops.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@link RegisteredCallers} in a process of its own, which stays for all rounds so that its JVM is warm. */
final class Handsets {
    final NodeFeature feature;

    private final Path folder;
    private final Child process;
    private int placed;

    Handsets(Testbed testbed, List<String> wrapper, NodeFeature feature, Object... arguments)
            throws IOException, InterruptedException {
        this.feature = feature;
        folder = testbed.newFolder();
        List<Object> command = new ArrayList<>(wrapper);
        command.addAll(List.of(Testbed.javaTool("java"), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), RegisteredCallers.class.getName()));
        command.add(feature);
        command.addAll(List.of(arguments));
        process = testbed.start(folder, command);
        result();
    }

    void begin(int rate, int seconds) throws IOException {
        placed = rate * seconds;
        process.tell(rate + " " + seconds);
    }

    /** Waits for the last call. */
    Calls.Result result() throws IOException, InterruptedException {
        Path file = folder.resolve(RegisteredCallers.RESULT);
        process.awaitReady(() -> Files.exists(file));
        List<Double> ringing =
                Files.readAllLines(file).stream().map(Double::valueOf).sorted().toList();
        Files.delete(file);
        return new Calls.Result(placed, ringing.size(), ringing);
    }
}
