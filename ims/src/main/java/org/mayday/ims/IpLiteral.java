package org.mayday.ims;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads IP addresses from text, and never asks DNS. */
public final class IpLiteral {
    private static final Pattern IPV4 = Pattern.compile("(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})");
    private static final Pattern IPV6 = Pattern.compile("[0-9a-fA-F]{0,4}:[0-9a-fA-F:.]{1,44}");

    private IpLiteral() {}

    /** Reads a dotted IPv4 address, or an IPv6 address with or without its brackets. */
    public static Optional<InetAddress> parse(String text) {
        boolean bracketed = text.startsWith("[") && text.endsWith("]");
        String bare = bracketed ? text.substring(1, text.length() - 1) : text;
        try {
            if (IPV6.matcher(bare).matches()) {
                // In brackets it is a literal or an error, never a host name.
                return Optional.of(InetAddress.getAllByName("[" + bare + "]")[0]);
            }
            return ipv4(text);
        } catch (UnknownHostException malformed) {
            return Optional.empty();
        }
    }

    /** The address as a URI holds it: IPv6 in brackets. */
    public static String inUri(InetAddress address) {
        return address instanceof Inet6Address ? "[" + address.getHostAddress() + "]" : address.getHostAddress();
    }

    /** The form {@code ip:port}. */
    public static String withPort(InetSocketAddress address) {
        return inUri(address.getAddress()) + ":" + address.getPort();
    }

    private static Optional<InetAddress> ipv4(String text) throws UnknownHostException {
        Matcher parts = IPV4.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        byte[] octets = new byte[4];
        for (int i = 0; i < octets.length; i++) {
            int octet = Integer.parseInt(parts.group(i + 1));
            if (octet > 255) {
                return Optional.empty();
            }
            octets[i] = (byte) octet;
        }
        return Optional.of(InetAddress.getByAddress(octets));
    }
}
