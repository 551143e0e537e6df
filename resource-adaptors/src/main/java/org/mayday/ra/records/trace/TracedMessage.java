package org.mayday.ra.records.trace;

import java.net.InetSocketAddress;
import org.mayday.ims.sip.MalformedSipException;
import org.mayday.ims.sip.SipParser;

/** One message that the node sent or received. */
public final class TracedMessage {
    /** Each has the name of the dissector with which Wireshark reads it. */
    public enum Protocol {
        SIP("sip"),
        DIAMETER("diameter"),
        RELAY("data-text-lines");

        final String dissector;

        Protocol(String dissector) {
            this.dissector = dissector;
        }
    }

    /** What the objects around the octets take. */
    private static final int OVERHEAD = 128;

    public final long millis;
    public final Protocol protocol;
    public final InetSocketAddress local;
    public final InetSocketAddress remote;
    public final boolean sent;
    final byte[] octets;

    /** The octets are not copied. */
    public TracedMessage(
            Protocol protocol, InetSocketAddress local, InetSocketAddress remote, boolean sent, byte[] octets) {
        this(System.currentTimeMillis(), protocol, local, remote, sent, octets);
    }

    TracedMessage(
            long millis,
            Protocol protocol,
            InetSocketAddress local,
            InetSocketAddress remote,
            boolean sent,
            byte[] octets) {
        this.millis = millis;
        this.protocol = protocol;
        this.local = local;
        this.remote = remote;
        this.sent = sent;
        this.octets = octets;
    }

    /** Without secrets. */
    public byte[] shown() {
        return Masking.applyTo(protocol == Protocol.SIP && !sent ? asRead() : octets);
    }

    /** A peer's way of writing a header must not hide it from the masking. */
    private byte[] asRead() {
        try {
            return SipParser.datagram(octets, octets.length).toBytes();
        } catch (MalformedSipException unreadable) {
            return octets;
        }
    }

    int size() {
        return OVERHEAD + octets.length;
    }
}
