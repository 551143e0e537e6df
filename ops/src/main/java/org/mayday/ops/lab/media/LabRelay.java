package org.mayday.ops.lab.media;

import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.auth.Octets;
import org.mayday.ims.sip.Syntax;
import org.mayday.ra.media.Bencode;

/** How tests and benchmarks run rtpengine, in user space on loopback, and what they ask it. */
public record LabRelay(InetSocketAddress control) {
    private static final int WAIT_MILLIS = 2000;
    private static final int LARGEST_DATAGRAM = 65_535;

    /** Its command line, with these addresses for media. */
    public List<String> command(String... interfaces) {
        List<String> command =
                new ArrayList<>(List.of("rtpengine", "--config-file=none", "--foreground", "--log-stderr"));
        command.addAll(List.of("--table=-1", "--log-level=4", "--listen-ng=" + IpLiteral.withPort(control)));
        command.addAll(List.of("--port-min=10000", "--port-max=19999"));
        Stream.of(interfaces).forEach(address -> command.add("--interface=" + address));
        return command;
    }

    /** The call-ids of its first sessions. */
    public List<?> sessions() throws IOException {
        String cookie = Syntax.uniqueToken() + ' ';
        byte[] request = Octets.join(
                cookie.getBytes(StandardCharsets.US_ASCII), Bencode.encode(JsonObject.of("command", "list")));
        try (DatagramSocket socket = new DatagramSocket(0, control.getAddress())) {
            socket.setSoTimeout(WAIT_MILLIS);
            socket.connect(control);
            socket.send(new DatagramPacket(request, request.length));
            DatagramPacket reply = new DatagramPacket(new byte[LARGEST_DATAGRAM], LARGEST_DATAGRAM);
            socket.receive(reply);
            return Bencode.decode(reply.getData(), cookie.length())
                    .getJsonArray("calls")
                    .getList();
        }
    }
}
