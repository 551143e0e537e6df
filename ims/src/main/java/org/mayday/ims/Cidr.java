package org.mayday.ims;

import java.io.Serializable;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A block of IPv4 or IPv6 addresses. */
public final class Cidr implements Serializable {
    private static final long serialVersionUID = 1;
    private static final Pattern TEXT = Pattern.compile("([^/]+)(?:/(\\d{1,3}))?");

    private final InetAddress network;
    private final int prefixLength;

    private Cidr(InetAddress network, int prefixLength) {
        this.network = network;
        this.prefixLength = prefixLength;
    }

    /** Reads {@code 192.0.2.0/24} or {@code 2001:db8::/32}; an address alone is a block of one. */
    public static Optional<Cidr> parse(String text) {
        Matcher parts = TEXT.matcher(text.trim());
        if (!parts.matches()) {
            return Optional.empty();
        }
        return IpLiteral.parse(parts.group(1)).flatMap(address -> {
            int bits = 8 * address.getAddress().length;
            int length = parts.group(2) == null ? bits : Integer.parseInt(parts.group(2));
            return length > bits ? Optional.empty() : Optional.of(new Cidr(masked(address, length), length));
        });
    }

    /** The block of that length around an address, if the address has so many bits. */
    public static Optional<Cidr> holding(InetAddress address, int length) {
        return length > 8 * address.getAddress().length
                ? Optional.empty()
                : Optional.of(new Cidr(masked(address, length), length));
    }

    public boolean contains(InetAddress address) {
        return masked(address, prefixLength).equals(network);
    }

    public int prefixLength() {
        return prefixLength;
    }

    private static InetAddress masked(InetAddress address, int length) {
        byte[] octets = address.getAddress();
        for (int i = length / 8; i < octets.length; i++) {
            int kept = Math.max(0, length - 8 * i);
            octets[i] = (byte) (octets[i] & (0xFF00 >> kept));
        }
        try {
            return InetAddress.getByAddress(octets);
        } catch (UnknownHostException impossible) {
            throw new IllegalStateException("an address changed its length", impossible);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cidr
                && network.equals(((Cidr) other).network)
                && prefixLength == ((Cidr) other).prefixLength;
    }

    @Override
    public int hashCode() {
        return 131 * network.hashCode() + prefixLength;
    }

    @Override
    public String toString() {
        return network.getHostAddress() + "/" + prefixLength;
    }
}
