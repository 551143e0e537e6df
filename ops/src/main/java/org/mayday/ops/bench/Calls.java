package org.mayday.ops.bench;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mayday.ims.IpLiteral;
import org.mayday.ops.lab.FreePorts;

/** SIPp placing the calls of one scenario at a steady rate. */
final class Calls {
    /**
     * What became of them.
     *
     * @param ringingMillis from each INVITE to its 180, shortest first
     */
    record Result(int placed, int completed, List<Double> ringingMillis) {
        int lost() {
            return placed - completed;
        }

        double percentile(double share) {
            return ringingMillis.isEmpty() ? Double.NaN : ringingMillis.get((int) (share * (ringingMillis.size() - 1)));
        }

        long rangWithin(Duration time) {
            return ringingMillis.stream()
                    .filter(millis -> millis <= time.toMillis())
                    .count();
        }
    }

    private static final int PATIENCE_SECONDS = 8;

    private final int count;
    private final Path folder;
    private final Child sipp;

    Calls(Testbed testbed, String scenario, int rate, int seconds, Object... options) throws IOException {
        count = rate * seconds;
        folder = testbed.newFolder();
        List<Object> command = sipp(testbed.resource(scenario), FreePorts.next());
        command.addAll(List.of(IpLiteral.withPort(testbed.pcscf), "-r", rate, "-m", count, "-l", count));
        command.addAll(List.of("-recv_timeout", PATIENCE_SECONDS + "s", "-timeout", seconds + 4 * PATIENCE_SECONDS));
        command.addAll(List.of("-trace_stat", "-stf", "totals.csv", "-trace_rtt", "-rtt_freq", 1));
        command.addAll(List.of(options));
        sipp = testbed.start(folder, command);
    }

    /** SIPp with every one of its sockets on loopback. */
    static List<Object> sipp(Path scenario, InetSocketAddress local) {
        String host = local.getHostString();
        List<Object> command = new ArrayList<>(List.of("sipp", "-nostdin", "-buff_size", 4 << 20, "-sf", scenario));
        command.addAll(List.of("-i", host, "-p", local.getPort(), "-bind_local", "-ci", host));
        command.addAll(List.of("-mi", host, "-mp", FreePorts.next().getPort()));
        return command;
    }

    /** Waits for the last call. */
    Result result() throws IOException, InterruptedException {
        sipp.awaitEnd();
        List<String> completed = column("totals.csv", "SuccessfulCall(C)");
        if (completed.isEmpty()) {
            throw sipp.failure();
        }
        List<Double> ringing = column("_rtt.csv", "response_time_ms").stream()
                .map(Double::valueOf)
                .sorted()
                .toList();
        return new Result(count, Integer.parseInt(completed.get(completed.size() - 1)), ringing);
    }

    private List<String> column(String fileEnding, String name) throws IOException {
        Optional<Path> file;
        try (Stream<Path> files = Files.list(folder)) {
            file = files.filter(each -> each.toString().endsWith(fileEnding)).findFirst();
        }
        List<String> lines = file.isEmpty() ? List.of() : Files.readAllLines(file.get());
        if (lines.isEmpty()) {
            return List.of();
        }
        int index = List.of(lines.get(0).split(";", -1)).indexOf(name);
        return lines.stream().skip(1).map(line -> line.split(";", -1)[index]).toList();
    }
}
