package org.mayday.ops.lab.media;

import java.nio.ByteBuffer;
import java.util.Optional;

/** An RTP packet (RFC 3550 5.1). */
record RtpPacket(int payloadType, int sequence, int timestamp, int source, ByteBuffer payload) {
    private static final int VERSION = 0x80;
    private static final int VERSION_BITS = 0xC0;
    private static final int PADDING = 0x20;
    private static final int EXTENSION = 0x10;
    private static final int CONTRIBUTOR_BITS = 0x0F;
    private static final int HEADER_OCTETS = 12;

    /** Empty for what is not RTP, RTCP on the same port included (RFC 5761 4). */
    static Optional<RtpPacket> parse(byte[] datagram) {
        ByteBuffer octets = ByteBuffer.wrap(datagram);
        if (datagram.length < HEADER_OCTETS || (datagram[0] & VERSION_BITS) != VERSION) {
            return Optional.empty();
        }
        int type = datagram[1] & 0x7F;
        int start = HEADER_OCTETS + Integer.BYTES * (datagram[0] & CONTRIBUTOR_BITS);
        if ((datagram[0] & EXTENSION) != 0) {
            int words = start + Integer.BYTES <= datagram.length ? octets.getChar(start + Short.BYTES) : 0;
            start += Integer.BYTES * (1 + words);
        }
        int end = datagram.length
                - ((datagram[0] & PADDING) == 0 ? 0 : Byte.toUnsignedInt(datagram[datagram.length - 1]));
        if (start > end || (type >= 64 && type < 96)) {
            return Optional.empty();
        }
        return Optional.of(new RtpPacket(
                type, octets.getChar(2), octets.getInt(4), octets.getInt(8), octets.slice(start, end - start)));
    }

    byte[] toBytes() {
        return ByteBuffer.allocate(HEADER_OCTETS + payload.remaining())
                .put((byte) VERSION)
                .put((byte) payloadType)
                .putShort((short) sequence)
                .putInt(timestamp)
                .putInt(source)
                .put(payload.duplicate())
                .array();
    }

    byte[] content() {
        byte[] content = new byte[payload.remaining()];
        payload.duplicate().get(content);
        return content;
    }
}
