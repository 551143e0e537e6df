package org.mayday.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ra.store.jdbc.Database;
import org.mayday.ra.store.jdbc.Sql;
import org.mayday.settings.NodeSettings;

/**
 * Searches, backs up and restores a node with a million routes and a million records. It is no part of the build: {@code mvn
 * -Dquick -pl ops -am package -Dtest=BackupBenchmark -Dsurefire.failIfNoSpecifiedTests=false -DargLine=-Xmx2g}.
 */
class BackupBenchmark {
    private static final int COUNT = Integer.getInteger("count", 1_000_000);
    private static final int AT_ONCE = 5000;

    /** One call each five seconds, up to an hour ago. A record has about as many characters as a real one. */
    private static final String CALLS = """
            INSERT INTO mayday_call SELECT (CAST(? AS BIGINT) - X * 5000) * 1048576, RANDOM_UUID(), (15550000000 + X) || ' ',
            35209900000000 + X, '{"id":"' || X || '","reason":"' || RAWTOHEX(SECURE_RAND(100)) || REPEAT('no route ', 90) || '"}',
            9000, 'the caller hung up' FROM SYSTEM_RANGE(?, ?, -1)""";

    @TempDir
    Path folder;

    @Test
    void searchBackUpAndRestore() throws Exception {
        Path source = folder.resolve("source");
        Path backup = folder.resolve("backup");
        try (Database database = new Database(
                NodeSettings.of(Map.of("data.dir", source.toString())).storeUrl())) {
            long newest = Instant.now().minusSeconds(3600).toEpochMilli();
            for (int first : IntStream.iterate(COUNT, left -> left > 0, left -> left - AT_ONCE)
                    .toArray()) {
                database.transact(connection -> Sql.update(connection, CALLS, newest, first, first - AT_ONCE + 1));
            }
            try (AdminNode node = new AdminNode(source, Map.of())) {
                node.fill();
                String cells = IntStream.range(10, COUNT + 10)
                        .mapToObj(n -> "c" + n + ",ecgi,001-01-" + n + ",north\n")
                        .collect(Collectors.joining());
                assertThat(node.put("routes", AdminNode.ROUTES + cells)).startsWith("200");
                await().atMost(Duration.ofMinutes(5))
                        .until(() -> database.transact(connection -> Sql.select(
                                                connection,
                                                row -> row.getInt(1),
                                                "SELECT COUNT(*) FROM mayday_call_block"))
                                        .get(0)
                                == COUNT / 250);
                timed(
                        "search by number",
                        () -> assertThat(node.get("/api/calls?number=5550000007"))
                                .contains("\"id\":\"7\""));
                timed(
                        "search by IMEI",
                        () -> assertThat(node.get("/api/calls?imei=35209900000007"))
                                .contains("\"id\":\"7\""));
                timed("backup", () -> mayday("backup", backup, source));
            }
        }
        timed("restore", () -> mayday("restore", backup, folder.resolve("target")));
        long began = System.nanoTime();
        try (AdminNode node = new AdminNode(folder.resolve("target"), Map.of())) {
            report("first start", began);
            assertThat(node.get("/api/status")).contains("\"routes\":" + (COUNT + 2));
        }
        System.out.printf("The backup has %,d MiB%n", Files.size(backup) >> 20);
    }

    private static void mayday(String command, Path file, Path data) {
        assertThat(Main.commandLine().execute(command, file.toString(), "--data", data.toString()))
                .isZero();
    }

    private static void timed(String what, Runnable work) {
        long began = System.nanoTime();
        work.run();
        report(what, began);
    }

    private static void report(String what, long began) {
        System.out.printf("%s: %,d ms%n", what, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began));
    }
}
