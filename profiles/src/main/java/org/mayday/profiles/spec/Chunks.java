package org.mayday.profiles.spec;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps long text in a String[], whose elements Restcomm limits in length and may return in any order. */
final class Chunks {
    private static final int LENGTH = 240;
    private static final Pattern NUMBERED = Pattern.compile("\\d{7}:.*");
    private static final int PREFIX = 8;
    private static final int LEADING_ONE = 10_000_000;

    private Chunks() {}

    static String[] split(String text) {
        String[] chunks = new String[(text.length() + LENGTH - 1) / LENGTH];
        for (int i = 0; i < chunks.length; i++) {
            String number = String.valueOf(LEADING_ONE + i).substring(1);
            chunks[i] = number + ":" + text.substring(i * LENGTH, Math.min(text.length(), (i + 1) * LENGTH));
        }
        return chunks;
    }

    /** Pieces without numbers, as a person writes them through JMX, are joined as they come. */
    static String join(String[] chunks) {
        if (!Arrays.stream(chunks).allMatch(chunk -> NUMBERED.matcher(chunk).matches())) {
            return String.join("", chunks);
        }
        return Arrays.stream(chunks)
                .sorted()
                .map(chunk -> chunk.substring(PREFIX))
                .collect(Collectors.joining());
    }
}
