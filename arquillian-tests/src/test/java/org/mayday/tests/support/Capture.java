package org.mayday.tests.support;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** tshark on the loopback interface, for the test's own ports only. It needs the privilege to capture. */
public final class Capture implements AutoCloseable {
    private final Path folder;
    private final List<Object> decodeAs = new ArrayList<>();
    private final Program tshark;

    public Capture(Path folder, List<InetSocketAddress> sip, List<InetSocketAddress> diameter) throws IOException {
        this.folder = folder;
        for (InetSocketAddress address : sip) {
            decodeAs.addAll(List.of(
                    "-d", "udp.port==" + address.getPort() + ",sip", "-d", "tcp.port==" + address.getPort() + ",sip"));
        }
        diameter.forEach(address -> decodeAs.addAll(List.of("-d", "tcp.port==" + address.getPort() + ",diameter")));
        String filter = Stream.concat(sip.stream(), diameter.stream())
                .map(address -> "port " + address.getPort())
                .collect(Collectors.joining(" or "));
        tshark = tshark("-i", "lo", "-f", filter, "-w", "capture.pcapng", "-P", "-l");
        tshark.awaitOutput("Capture started");
    }

    /** Stops once tshark has printed a packet whose summary holds that text. */
    public void stopAfter(String summary) {
        tshark.awaitOutput(summary);
        tshark.close();
    }

    /** The values of one field in the packets that match a display filter. */
    public List<String> values(String filter, String field) throws IOException, InterruptedException {
        try (Program reader = tshark("-r", "capture.pcapng", "-Y", filter, "-T", "fields", "-e", field)) {
            return reader.succeeded()
                    .lines()
                    .filter(line -> !line.startsWith("Running as user"))
                    .toList();
        }
    }

    /** The SIP and Diameter packets that tshark finds malformed or warns of. */
    public List<String> complaints() throws IOException, InterruptedException {
        return values("_ws.malformed or ((sip or diameter) and _ws.expert.severity >= warning)", "_ws.expert.message");
    }

    private Program tshark(Object... arguments) throws IOException {
        List<Object> command = new ArrayList<>(List.of("tshark", "-n"));
        command.addAll(decodeAs);
        command.addAll(List.of(arguments));
        return new Program(folder, command.toArray());
    }

    @Override
    public void close() {
        tshark.close();
    }
}
