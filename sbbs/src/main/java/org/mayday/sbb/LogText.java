package org.mayday.sbb;

/** Keeps what peers sent from forging a log line or steering a terminal. */
final class LogText {
    private static final int LONGEST = 2000;

    private LogText() {}

    static String of(String text) {
        StringBuilder line = new StringBuilder(text.length() <= LONGEST ? text : text.substring(0, LONGEST) + "...");
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (Character.isISOControl(c) || c == '\u2028' || c == '\u2029') {
                line.setCharAt(i, '?');
            }
        }
        return line.toString();
    }
}
