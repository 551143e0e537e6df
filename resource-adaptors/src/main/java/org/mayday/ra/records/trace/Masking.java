package org.mayday.ra.records.trace;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes x over the secrets in a message. Lengths stay, so that the message can still be read. */
final class Masking {
    private static final String HEADER_REST = "(?:.*+\\r?\\n[ \\t])*+.*";

    /** A place that may hold secrets, and the secrets in it as group 1. */
    private static final Pattern[][] SECRETS = {
        // What a password could be guessed from.
        {
            header("(?:Proxy-)?Authorization|(?:Proxy-)?Authentication-Info"),
            Pattern.compile("(?i)(?:\\b(?:response|rspauth|auts)\\s*=\\s*\"?|\\b(?:Basic|Bearer)\\s+)([^\",\\s]+)")
        },
        // A dialog's token lets its holder send requests in the dialog.
        {header("(?:Record-)?Route"), Pattern.compile("sips?:([^@>\\s]{20,})@")},
        // A location URI lets its holder locate the caller.
        {header("Geolocation"), Pattern.compile("https?://[^/>]+/([^>]+)")},
        // The keys of SRTP and ICE.
        {
            Pattern.compile("(?m)^a=(?:crypto|ice-pwd|key-mgmt):.*|^k=.*"),
            Pattern.compile("(?:inline:|ice-pwd:|mikey |^k=\\w+:)([^|\\s;]+)")
        }
    };

    private Masking() {}

    private static Pattern header(String names) {
        return Pattern.compile("(?imd)^(?:" + names + ")[ \\t]*:" + HEADER_REST);
    }

    static byte[] applyTo(byte[] message) {
        byte[] masked = message.clone();
        String text = new String(message, StandardCharsets.ISO_8859_1);
        for (Pattern[] secret : SECRETS) {
            for (Matcher place = secret[0].matcher(text); place.find(); ) {
                for (Matcher found = secret[1].matcher(place.group()); found.find(); ) {
                    Arrays.fill(masked, place.start() + found.start(1), place.start() + found.end(1), (byte) 'x');
                }
            }
        }
        return masked;
    }
}
