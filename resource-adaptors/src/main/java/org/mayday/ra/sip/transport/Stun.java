package org.mayday.ra.sip.transport;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;

/** The keep-alive of a UDP flow: a STUN Binding request on the SIP port (RFC 5626 4.4.2, RFC 5389). */
final class Stun {
    private static final int HEADER = 20;
    private static final short BINDING_REQUEST = 0x0001;
    private static final short BINDING_SUCCESS = 0x0101;
    private static final short XOR_MAPPED_ADDRESS = 0x0020;
    private static final int MAGIC_COOKIE = 0x2112A442;
    /** The cookie and the transaction id, which also mask the address. */
    private static final int MASK = 4;

    private Stun() {}

    static boolean isBindingRequest(byte[] octets, int length) {
        ByteBuffer message = ByteBuffer.wrap(octets);
        return length >= HEADER && message.getShort(0) == BINDING_REQUEST && message.getInt(MASK) == MAGIC_COOKIE;
    }

    static byte[] bindingResponse(byte[] request, InetSocketAddress source) {
        byte[] address = source.getAddress().getAddress();
        for (int i = 0; i < address.length; i++) {
            address[i] ^= request[MASK + i];
        }
        return ByteBuffer.allocate(HEADER + 8 + address.length)
                .putShort(BINDING_SUCCESS)
                .putShort((short) (8 + address.length))
                .put(request, MASK, HEADER - MASK)
                .putShort(XOR_MAPPED_ADDRESS)
                .putShort((short) (4 + address.length))
                .putShort((short) (address.length == 4 ? 1 : 2))
                .putShort((short) (source.getPort() ^ (MAGIC_COOKIE >>> 16)))
                .put(address)
                .array();
    }
}
