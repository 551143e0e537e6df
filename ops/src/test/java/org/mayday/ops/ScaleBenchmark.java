package org.mayday.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.Plmn;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.LabDialog;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.Sim;
import org.mayday.ops.lab.SipPeer;

/**
 * Imports many cell routes into a node with a 2 GiB heap while calls flow, then starts it again. It is no part of the
 * build: {@code mvn -Dquick -pl ops -am test -Dtest=ScaleBenchmark -Dsurefire.failIfNoSpecifiedTests=false -Droutes=1000000}.
 */
class ScaleBenchmark {
    private static final int ROUTES = Integer.getInteger("routes", 100_000);
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final InetSocketAddress pcscf = FreePorts.next();

    @TempDir
    Path folder;

    @Test
    void importAndStart() throws IOException {
        try (SipPeer psap = new SipPeer(FreePorts.LOOPBACK);
                LabHandset ue = new LabHandset(
                        FreePorts.LOOPBACK,
                        pcscf,
                        Sim.numbered(Plmn.parse("001-01").orElseThrow(), 1))) {
            Path tables = Files.createDirectory(folder.resolve("tables"));
            Files.writeString(
                    tables.resolve("psaps.csv"), "name,uri\nlab," + psap.uri() + "\nother," + psap.uri() + "\n");
            Files.writeString(tables.resolve("routes.csv"), "name,match,psaps\nrest,default,lab\n");
            String routes = writeRoutes().toString();
            Process node = start();
            try {
                call(ue, psap);
                List<Long> setups = new ArrayList<>();
                long began = System.nanoTime();
                CompletableFuture<Long> imported = CompletableFuture.supplyAsync(() -> {
                    assertThat(mayday("profile", "import", routes)).isZero();
                    return millisSince(began);
                });
                await().atMost(PATIENCE)
                        .pollInterval(Duration.ofMillis(100))
                        .until(() -> setups.add(call(ue, psap)) && imported.isDone());
                Collections.sort(setups);
                System.out.printf(
                        "%,d routes: import %,d ms; %d calls meanwhile, all answered, median %d ms, slowest %d ms%n",
                        ROUTES,
                        imported.join(),
                        setups.size(),
                        setups.get(setups.size() / 2),
                        setups.get(setups.size() - 1));
            } finally {
                stop(node);
            }
            long began = System.nanoTime();
            node = start();
            try {
                long cpu = node.info().totalCpuDuration().orElse(Duration.ZERO).toMillis();
                System.out.printf("%,d routes: start %,d ms, with %,d ms of CPU%n", ROUTES, millisSince(began), cpu);
                assertThat(mayday("profile", "show", "routes", "cell-" + ROUTES))
                        .isZero();
            } finally {
                stop(node);
            }
        }
    }

    private Path writeRoutes() throws IOException {
        Path file = folder.resolve("routes.csv");
        try (BufferedWriter csv = Files.newBufferedWriter(file)) {
            csv.write("name,match,value,psaps\nrest,default,,lab\n");
            for (int cell = 1; cell <= ROUTES; cell++) {
                csv.write("cell-" + cell + ",ecgi,001-01-" + cell + (cell % 2 == 0 ? ",lab other\n" : ",other lab\n"));
            }
        }
        return file;
    }

    /** Returns the milliseconds from the INVITE to its 200. */
    private static long call(LabHandset ue, SipPeer psap) {
        long began = System.nanoTime();
        SipRequest invite = ue.send(ue.invite("urn:service:sos", 1));
        psap.reply(psap.expect("INVITE", invite), Status.OK);
        SipResponse answer = ue.finalResponse(invite);
        long millis = millisSince(began);
        assertThat(answer.status()).isEqualTo(200);
        LabDialog dialog = ue.asCaller(answer);
        dialog.send("ACK");
        psap.reply(psap.expect("BYE", dialog.send("BYE")), Status.OK);
        return millis;
    }

    /** Returns once the node takes calls. */
    private Process start() throws IOException {
        String admin = IpLiteral.withPort(FreePorts.next());
        Process node = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx2g",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "run",
                        "--data",
                        folder.resolve("data").toString(),
                        "--profiles",
                        folder.resolve("tables").toString(),
                        "--set=admin.listen=" + admin,
                        "--set=pcscf.listen=" + IpLiteral.withPort(pcscf),
                        "--set=ecscf.listen=" + IpLiteral.withPort(FreePorts.next()),
                        "--set=scscf.listen=off",
                        "--set=ipsec.port=off")
                .redirectErrorStream(true)
                .redirectOutput(Path.of("target", "scale-benchmark.log").toFile())
                .start();
        URI health = URI.create("http://" + admin + "/health");
        await().atMost(PATIENCE)
                .ignoreExceptions()
                .failFast(() -> !node.isAlive())
                .until(() -> {
                    try (InputStream answer = health.toURL().openStream()) {
                        return answer.read() > 0;
                    }
                });
        return node;
    }

    private static void stop(Process node) {
        node.destroy();
        node.onExit().join();
    }

    private int mayday(String... arguments) {
        Stream<String> all = Stream.concat(
                Stream.of(arguments), Stream.of("--data", folder.resolve("data").toString()));
        return Main.commandLine().setOut(new PrintWriter(new StringWriter())).execute(all.toArray(String[]::new));
    }

    private static long millisSince(long nanos) {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - nanos);
    }
}
