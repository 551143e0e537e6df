package org.mayday.ra.records.type;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/** Bounds what a caller can make the node keep. */
public final class RecordText {
    private static final int LONGEST = 600;
    private static final int MOST = 8;
    private static final Pattern NOT_DIGITS = Pattern.compile("\\D+");

    private RecordText() {}

    /** PostgreSQL takes no NUL in a text. */
    public static String clipped(String text) {
        return (text.length() <= LONGEST ? text : text.substring(0, LONGEST)).replace('\0', '?');
    }

    static List<String> few(List<String> texts) {
        if (texts.size() < 2) {
            return texts.isEmpty() ? Collections.emptyList() : Collections.singletonList(clipped(texts.get(0)));
        }
        List<String> kept = new ArrayList<>(texts.subList(0, Math.min(texts.size(), MOST)));
        kept.replaceAll(RecordText::clipped);
        return kept;
    }

    /** A few texts as one, which a live call holds in less room than a list. No clipped text has a NUL. */
    static String joined(List<String> texts) {
        if (texts.size() < 2) {
            return texts.isEmpty() ? "" : clipped(texts.get(0));
        }
        return String.join("\0", few(texts));
    }

    static List<String> split(String joined) {
        return joined.isEmpty() ? Collections.emptyList() : Arrays.asList(joined.split("\0", -1));
    }

    public static String digits(String text) {
        return NOT_DIGITS.matcher(text).replaceAll("");
    }
}
