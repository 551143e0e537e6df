package org.mayday.ra.media;

/** Reads a relay's datagram as the adaptor does. */
public final class RelayReplies {
    private RelayReplies() {}

    public static AudioReport read(byte[] datagram) {
        NgReply reply = NgReply.read(datagram, 0);
        reply.sdp();
        return new AudioReport(reply.content);
    }
}
