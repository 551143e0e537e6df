package org.mayday.ims;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads IP addresses from text, and never asks DNS. */
public final class IpLiteral {
    private static final Pattern IPV6 = Pattern.compile("[0-9a-fA-F]{0,4}:[0-9a-fA-F:.]{1,44}");

    private IpLiteral() {}

    /** Reads a dotted IPv4 address, or an IPv6 address with or without its brackets. */
    public static Optional<InetAddress> parse(String text) {
        boolean bracketed = text.startsWith("[") && text.endsWith("]");
        String bare = bracketed ? text.substring(1, text.length() - 1) : text;
        try {
            if (bare.indexOf(':') >= 0 && IPV6.matcher(bare).matches()) {
                // In brackets it is a literal or an error, never a host name.
                return Optional.of(InetAddress.getAllByName("[" + bare + "]")[0]);
            }
            return ipv4(text);
        } catch (UnknownHostException malformed) {
            return Optional.empty();
        }
    }

    /** The address without a zone, which SIP has no syntax for. */
    public static String format(InetAddress address) {
        String text = address.getHostAddress();
        int zone = text.indexOf('%');
        return zone < 0 ? text : text.substring(0, zone);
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
        int start = 0;
        byte[] octets = new byte[4];
        for (int i = 0; i < octets.length; i++) {
            int end = i == octets.length - 1 ? text.length() : text.indexOf('.', start);
            int octet = end <= start || end - start > 3 ? -1 : decimal(text, start, end);
            if (octet < 0 || octet > 255) {
                return Optional.empty();
            }
            octets[i] = (byte) octet;
            start = end + 1;
        }
        return Optional.of(InetAddress.getByAddress(octets));
    }

    /** -1 unless all are ASCII digits. */
    private static int decimal(String text, int start, int end) {
        int value = 0;
        for (int i = start; i < end; i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = 10 * value + digit;
        }
        return value;
    }
}
