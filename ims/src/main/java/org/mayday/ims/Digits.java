package org.mayday.ims;

/** Tests that each call needs, where a regular expression would cost several times as much. */
final class Digits {
    private Digits() {}

    static boolean areDecimal(String text) {
        return areOf(text, 10);
    }

    static boolean areHexadecimal(String text) {
        return areOf(text, 16);
    }

    private static boolean areOf(String text, int radix) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > 'f' || Character.digit(c, radix) < 0) {
                return false;
            }
        }
        return !text.isEmpty();
    }
}
