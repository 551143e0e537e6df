package org.mayday.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.mayday.tests.support.Program;

/** Runs {@link MutatedTraffic} in a network namespace that has only loopback, because a mutant may name any host. */
class MutationTest {
    @Test
    void aNodeSurvivesMutantsAndLogsNoFailure() throws IOException, InterruptedException {
        assumeThat(System.getProperty("os.name")).isEqualTo("Linux");
        assumeThat(new ProcessBuilder("sh", "-c", "unshare -rn ip link set lo up")
                        .start()
                        .waitFor())
                .as("this user can make a network namespace")
                .isZero();
        int rounds = Integer.getInteger("mutation.rounds", 12);

        Path folder = Files.createDirectories(Path.of("target", "mutation").toAbsolutePath());
        Files.createDirectories(folder.resolve("target"));

        Stream<Object> namespace = Stream.of("unshare", "-rn", "sh", "-c", "ip link set lo up && exec \"$@\"", "sh");
        Stream<Object> arguments = Stream.of(
                "-Xmx1g",
                "-Dmutation.rounds=" + rounds,
                "-Dmutation.seed=" + Long.getLong("mutation.seed", 1),
                getClass().getName());
        try (Program run = new Program(
                folder,
                Stream.of(namespace, Program.jvm(), arguments)
                        .flatMap(part -> part)
                        .toArray())) {
            run.awaitEnd(Duration.ofSeconds(300L + rounds));

            assertThat(run.output()
                            .lines()
                            .filter(line -> line.matches(".*Z SEVERE .*|\\s+at .*|Exception in .*|.*LEAK: .*"))
                            .limit(40))
                    .as("failures in the log under %s", folder)
                    .isEmpty();
            assertThat(run.output().lines()).anyMatch(line -> line.equals("1 passed, 0 failed"));
        }
    }

    public static void main(String[] arguments) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClass(MutatedTraffic.class))
                                .build(),
                        listener);
        listener.getSummary().printFailuresTo(new PrintWriter(System.out, true), 20);
        System.out.println(listener.getSummary().getTestsSucceededCount() + " passed, "
                + listener.getSummary().getTotalFailureCount() + " failed");
        System.exit(0);
    }
}
