package org.mayday.ims.secagree;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.Parameters;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.Syntax;

/** The values of Security-Client, Security-Server or Security-Verify (RFC 3329 2.2). */
public final class SecurityList {
    public static final String IPSEC = "ipsec-3gpp";
    public static final String TLS = "tls";

    private final List<String> values;

    public SecurityList(List<String> values) {
        this.values = values;
    }

    public static SecurityList of(SipMessage<?> message, HeaderName name) {
        return new SecurityList(message.values(name));
    }

    /** The parameters of each offer of a signalling mechanism, in the sender's order. */
    public List<Parameters> offersOf(String mechanism) {
        return values.stream()
                .filter(value -> nameOf(value).equals(mechanism) && !isForMedia(value))
                .map(Parameters::parse)
                .collect(Collectors.toList());
    }

    /** The values that protect media and not signalling (TS 24.229 7.2A.7). */
    public List<String> forMedia() {
        return values.stream().filter(SecurityList::isForMedia).collect(Collectors.toList());
    }

    public static String nameOf(String value) {
        return value.split(";", 2)[0].trim().toLowerCase(Locale.ROOT);
    }

    private static boolean isForMedia(String value) {
        return Parameters.parse(value).has("mediasec");
    }

    /** A form in which two lists are equal if only case, white space or the order of parameters differ. */
    public String canonical() {
        StringJoiner list = new StringJoiner(",");
        for (String value : values) {
            List<String> parts = Syntax.split(value.toLowerCase(Locale.ROOT).replaceAll("\\s", ""), ';');
            Collections.sort(parts);
            list.add(String.join(";", parts));
        }
        return list.toString();
    }
}
