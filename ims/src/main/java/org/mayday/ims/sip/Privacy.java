package org.mayday.ims.sip;

import static org.mayday.ims.sip.HeaderName.PRIVACY;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** The Privacy header (RFC 3323 4.2, RFC 3325 9.3). */
public final class Privacy {
    private static final Pattern SEPARATORS = Pattern.compile("[;,\\s]+");

    private Privacy() {}

    /** Whether the message asks for any of these kinds of privacy. */
    public static boolean isAsked(SipMessage<?> message, String... kinds) {
        for (String line : message.lines(PRIVACY)) {
            if (SEPARATORS.splitAsStream(line.toLowerCase(Locale.ROOT)).anyMatch(Arrays.asList(kinds)::contains)) {
                return true;
            }
        }
        return false;
    }
}
