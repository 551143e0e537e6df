package org.mayday.sbb;

/** Keeps what peers sent from forging a log line or steering a terminal. */
final class LogText {
    private static final int LONGEST = 2000;

    private LogText() {}

    static String of(String text) {
        char[] line = (text.length() <= LONGEST ? text : text.substring(0, LONGEST) + "...").toCharArray();
        for (int i = 0; i < line.length; i++) {
            if (Character.isISOControl(line[i]) || line[i] == '\u2028' || line[i] == '\u2029') {
                line[i] = '?';
            }
        }
        return new String(line);
    }
}
