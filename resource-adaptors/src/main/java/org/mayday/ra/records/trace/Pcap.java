package org.mayday.ra.records.trace;

import io.vertx.core.buffer.Buffer;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * Writes messages as a pcap file of Wireshark's "exported PDUs". Each has its addresses and names its protocol, so it is
 * decoded whatever its port, and also if it went over TLS.
 */
public final class Pcap {
    private static final int MAGIC = 0xA1B2C3D4;
    private static final int VERSION = 0x00020004;
    private static final int LONGEST_PACKET = 1 << 18;
    private static final int LINKTYPE_WIRESHARK_UPPER_PDU = 252;

    private static final int TAG_DISSECTOR = 12;
    private static final int TAG_IPV4_SOURCE = 20;
    private static final int TAG_IPV6_SOURCE = 22;
    private static final int TAG_SOURCE_PORT = 25;

    private Pcap() {}

    public static Buffer of(List<TracedMessage> messages) {
        Buffer file = Buffer.buffer()
                .appendInt(MAGIC)
                .appendInt(VERSION)
                .appendLong(0)
                .appendInt(LONGEST_PACKET)
                .appendInt(LINKTYPE_WIRESHARK_UPPER_PDU);
        for (TracedMessage message : messages) {
            Buffer packet = Buffer.buffer();
            tag(packet, TAG_DISSECTOR, message.protocol.dissector.getBytes(StandardCharsets.US_ASCII));
            address(packet, 0, message.sent ? message.local : message.remote);
            address(packet, 1, message.sent ? message.remote : message.local);
            packet.appendInt(0).appendBytes(message.shown());
            file.appendInt((int) (message.millis / 1000))
                    .appendInt((int) (message.millis % 1000 * 1000))
                    .appendInt(packet.length())
                    .appendInt(packet.length())
                    .appendBuffer(packet);
        }
        return file;
    }

    /** The tags of the destination are those of the source plus one. */
    private static void address(Buffer packet, int end, InetSocketAddress address) {
        InetAddress ip = address.getAddress();
        tag(packet, (ip instanceof Inet6Address ? TAG_IPV6_SOURCE : TAG_IPV4_SOURCE) + end, ip.getAddress());
        tag(
                packet,
                TAG_SOURCE_PORT + end,
                Buffer.buffer().appendInt(address.getPort()).getBytes());
    }

    private static void tag(Buffer packet, int tag, byte[] value) {
        byte[] padded = Arrays.copyOf(value, (value.length + 3) / 4 * 4);
        packet.appendShort((short) tag).appendShort((short) padded.length).appendBytes(padded);
    }
}
