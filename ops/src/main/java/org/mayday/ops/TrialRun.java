package org.mayday.ops;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.mayday.ims.IpLiteral;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.HealthProbe;

/** Runs a node on loopback until it is healthy, so that {@code archive-classes} sees the classes that a start needs. */
public final class TrialRun {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final Duration POLL = Duration.ofMillis(100);

    private TrialRun() {}

    /** Takes an empty folder. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        Path tables = Files.createDirectory(folder.resolve("tables"));
        InetSocketAddress admin = FreePorts.next();
        Files.writeString(tables.resolve("psaps.csv"), "name,uri\nnobody,sip:" + IpLiteral.withPort(FreePorts.next()));
        Files.writeString(tables.resolve("routes.csv"), "name,match,psaps\nall,default,nobody");
        List<String> run = new ArrayList<>(
                List.of("run", "--data", folder.resolve("data").toString(), "--profiles", tables.toString()));
        for (String role : List.of("pcscf", "ecscf", "scscf")) {
            run.add("--set=" + role + ".listen=" + IpLiteral.withPort(FreePorts.next()));
        }
        run.addAll(List.of("--set=ipsec.port=off", "--set=admin.listen=" + IpLiteral.withPort(admin)));
        new Thread(() -> System.exit(awaitHealthy(admin) ? 0 : 1)).start();
        Main.main(run.toArray(String[]::new));
    }

    private static boolean awaitHealthy(InetSocketAddress admin) {
        long begun = System.nanoTime();
        while (System.nanoTime() - begun < PATIENCE.toNanos()) {
            if (HealthProbe.isHealthy(admin)) {
                return true;
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
        return false;
    }
}
