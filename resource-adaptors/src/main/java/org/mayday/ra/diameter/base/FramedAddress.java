package org.mayday.ra.diameter.base;

import static org.mayday.ra.diameter.base.AvpType.ietf;

import java.nio.ByteBuffer;

/** A handset's address, as Rx and e2 name it. */
public final class FramedAddress {
    public static final AvpType IP_ADDRESS = ietf(8);
    public static final AvpType IPV6_PREFIX = ietf(97);

    private FramedAddress() {}

    public static void add(Avps avps, byte[] address) {
        if (address.length == Integer.BYTES) {
            avps.add(IP_ADDRESS, address);
        } else {
            // A reserved octet, then the prefix length (RFC 3162 2.3).
            avps.add(
                    IPV6_PREFIX,
                    ByteBuffer.allocate(18).putShort((short) 128).put(address).array());
        }
    }
}
