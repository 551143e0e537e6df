package org.mayday.ims.sip;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Pattern;

/** IPv4 and IPv6 addresses in text form, read without the DNS. */
public final class IpLiteral {
    private static final Pattern IPV6 = Pattern.compile("[0-9a-fA-F]*:[0-9a-fA-F:.]{1,44}");

    private IpLiteral() {}

    public static Optional<InetAddress> parse(String text) {
        try {
            if (text.indexOf(':') < 0) {
                return ipv4(text);
            }
            // In brackets, the JDK takes it for a literal or refuses it.
            boolean plausible = IPV6.matcher(text).matches();
            return plausible ? Optional.of(InetAddress.getByName('[' + text + ']')) : Optional.empty();
        } catch (UnknownHostException notALiteral) {
            return Optional.empty();
        }
    }

    private static Optional<InetAddress> ipv4(String text) throws UnknownHostException {
        byte[] octets = new byte[4];
        int start = 0;
        for (int i = 0; i < octets.length; i++) {
            int end = i == octets.length - 1 ? text.length() : text.indexOf('.', start);
            long octet =
                    end < 0 ? -1 : Syntax.number(text.substring(start, end)).orElse(-1);
            if (octet < 0 || octet > 255) {
                return Optional.empty();
            }
            octets[i] = (byte) octet;
            start = end + 1;
        }
        return Optional.of(InetAddress.getByAddress(octets));
    }

    /** The address without a zone, which SIP has no syntax for. */
    public static String format(InetAddress address) {
        String text = address.getHostAddress();
        int zone = text.indexOf('%');
        return zone < 0 ? text : text.substring(0, zone);
    }
}
