package org.mayday.ops.lab.media;

import java.net.InetAddress;
import java.util.Optional;

/** Sends each caller's audio back to where it came from. */
public final class Echo implements AutoCloseable {
    private final RtpPort port;

    public Echo(InetAddress address) {
        port = new RtpPort(address);
        port.listen((packet, sender) -> port.send(
                new RtpPacket(
                        packet.payloadType(),
                        packet.sequence(),
                        packet.timestamp(),
                        ~packet.source(),
                        packet.payload()),
                sender));
    }

    /** Empty if the offer has no G.711. */
    public Optional<String> answer(String offer) {
        return G711.firstIn(offer).map(law -> G711.describe(port.address(), law));
    }

    @Override
    public void close() {
        port.close();
    }
}
