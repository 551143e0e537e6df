package org.mayday.sbb.ecscf.psap;

import static org.mayday.ims.sip.HeaderName.CONTACT;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Syntax;

/** The Contacts of a 3xx that can be tried, the highest q first. */
final class RedirectContacts {
    private static final int MOST = 16;

    private RedirectContacts() {}

    static List<NameAddress> of(SipResponse redirection) {
        return redirection.lines(CONTACT).stream()
                .flatMap(line -> NameAddress.parseAll(Syntax.split(escaped(line), ',')).stream())
                .filter(contact -> contact.isTel() || contact.sipUri().isPresent())
                .sorted(Comparator.comparingDouble(RedirectContacts::preference).reversed())
                .limit(MOST)
                .collect(Collectors.toList());
    }

    private static double preference(NameAddress contact) {
        String q = contact.parameters().get("q").orElse("1");
        return q.matches("[01](\\.\\d{0,3})?") ? Double.parseDouble(q) : 1;
    }

    /** Some LRFs embed a header in a URI as it is, with its own angle brackets, quotes and spaces (against RFC 3261 19.1.2). */
    private static String escaped(String line) {
        StringBuilder text = new StringBuilder();
        int depth = 0;
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            quoted ^= c == '"' && depth == 0;
            depth -= c == '>' && !quoted && depth > 0 ? 1 : 0;
            boolean special = depth > 1 ? "<>\" ,&?@".indexOf(c) >= 0 : depth == 1 && "<>\" ".indexOf(c) >= 0;
            text.append(special ? String.format("%%%02X", (int) c) : String.valueOf(c));
            depth += c == '<' && !quoted ? 1 : 0;
        }
        return text.toString();
    }
}
