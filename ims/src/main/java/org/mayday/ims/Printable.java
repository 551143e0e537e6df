package org.mayday.ims;

import java.util.regex.Pattern;

/** Keeps a peer's text from steering a terminal, turning the direction of writing, or beginning a new line. */
public final class Printable {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}&&[^\\u200C\\u200D]]");

    private Printable() {}

    /** Such characters become question marks. The joiners stay, which some scripts need. */
    public static String of(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return UNPRINTABLE.matcher(text).replaceAll("?");
            }
        }
        return text;
    }
}
