package org.mayday.profiles.table;

import java.util.regex.Pattern;

/** RFC 3261 19.1.1 allows a password in a SIP URI and advises against it. Mayday neither keeps nor shows one. */
public final class UriPassword {

    private static final Pattern IN_URI = Pattern.compile("(?i)(sips?:[^:@\\s]*+):\\S*@");

    private UriPassword() {}

    /** Any text, with the password taken out of each SIP URI in it. */
    public static String removed(String text) {
        return text.indexOf('@') < 0 ? text : IN_URI.matcher(text).replaceAll("$1@");
    }
}
