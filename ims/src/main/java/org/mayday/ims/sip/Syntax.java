package org.mayday.ims.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.ThreadLocalRandom;

/** The lexical rules of RFC 3261 25.1 that all header values share. */
public final class Syntax {
    private static final int MOST_DIGITS = 18;

    private Syntax() {}

    /** The trimmed, non-empty pieces between separators that stand outside quotes and angle brackets. */
    public static List<String> split(String text, char separator) {
        List<String> pieces = new ArrayList<>(4);
        splitInto(pieces, text, 0, separator);
        return pieces;
    }

    static void splitInto(List<String> pieces, String text, int from, char separator) {
        int start = from;
        while (start <= text.length()) {
            int end = indexOutsideQuotes(text, separator, start);
            end = end < 0 ? text.length() : end;
            String piece = trimmed(text, start, end);
            if (!piece.isEmpty()) {
                pieces.add(piece);
            }
            start = end + 1;
        }
    }

    /** A part of the text, without the white space around it. */
    static String trimmed(String text, int from, int to) {
        int start = from;
        int end = to;
        while (start < end && text.charAt(start) <= ' ') {
            start++;
        }
        while (start < end && text.charAt(end - 1) <= ' ') {
            end--;
        }
        return text.substring(start, end);
    }

    static int indexOutsideQuotes(String text, char wanted, int from) {
        if (text.indexOf(wanted, from) < 0) {
            return -1;
        }
        int i = from;
        while (i < text.length()) {
            char c = text.charAt(i);
            if (c == wanted) {
                return i;
            }
            if (c == '<' || c == '"') {
                i = c == '<' ? text.indexOf('>', i) : closingQuote(text, i);
            }
            if (i < 0) {
                return -1;
            }
            i++;
        }
        return -1;
    }

    private static int closingQuote(String text, int opening) {
        int i = opening + 1;
        while (i < text.length() && text.charAt(i) != '"') {
            i += text.charAt(i) == '\\' ? 2 : 1;
        }
        return i < text.length() ? i : -1;
    }

    /** A quoted-string that holds the text, as UTF-8 octets. */
    public static String quote(String text) {
        String octets = new String(text.getBytes(UTF_8), ISO_8859_1);
        return '"' + octets.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** The text itself if it is a token, else a quoted-string. */
    public static String tokenOrQuoted(String text) {
        return isToken(text) ? text : quote(text);
    }

    /** The text of a quoted-string; anything else as it is. */
    public static String unquote(String value) {
        if (value.length() < 2 || value.charAt(0) != '"' || !value.endsWith("\"")) {
            return value;
        }
        StringBuilder octets = new StringBuilder();
        boolean escaped = false;
        for (int i = 1; i < value.length() - 1; i++) {
            char c = value.charAt(i);
            escaped = !escaped && c == '\\';
            if (!escaped) {
                octets.append(c);
            }
        }
        return toText(octets.toString());
    }

    /** Reads the octets of a header value as UTF-8. */
    public static String toText(String octets) {
        return new String(octets.getBytes(ISO_8859_1), UTF_8);
    }

    /** Decodes the %XX escapes of a URI. A broken escape stays as it is. */
    public static String unescape(String text) {
        StringBuilder octets = new StringBuilder(text.length());
        int i = 0;
        while (i < text.length()) {
            boolean escape = text.charAt(i) == '%' && i + 2 < text.length();
            int high = escape ? Character.digit(text.charAt(i + 1), 16) : -1;
            int low = escape ? Character.digit(text.charAt(i + 2), 16) : -1;
            boolean valid = high >= 0 && low >= 0;
            octets.append(valid ? (char) (high * 16 + low) : text.charAt(i));
            i += valid ? 3 : 1;
        }
        return octets.toString();
    }

    /** The decoded values of a header that a URI embeds after its question mark (RFC 3261 19.1.1). */
    public static List<String> embedded(String uri, HeaderName name) {
        List<String> values = new ArrayList<>();
        int question = uri.indexOf('?');
        for (String item : (question < 0 ? "" : uri.substring(question + 1)).split("&", -1)) {
            int equals = item.indexOf('=');
            if (equals > 0 && HeaderName.of(unescape(item.substring(0, equals))) == name) {
                values.add(unescape(item.substring(equals + 1)));
            }
        }
        return values;
    }

    public static boolean isToken(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean alphanumeric = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
            if (!alphanumeric && "-.!%*_+`'~".indexOf(c) < 0) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** The value of 1*DIGIT. */
    public static OptionalLong number(String text) {
        if (text.isEmpty() || text.length() > MOST_DIGITS) {
            return OptionalLong.empty();
        }
        long value = 0;
        for (int i = 0; i < text.length(); i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return OptionalLong.empty();
            }
            value = 10 * value + digit;
        }
        return OptionalLong.of(value);
    }

    /** A fresh token for a tag, a Call-ID or a charging identifier. */
    public static String uniqueToken() {
        ThreadLocalRandom random = ThreadLocalRandom.current();
        // Any base but a power of two would take a BigInteger.
        return Long.toUnsignedString(random.nextLong(), 32) + Long.toUnsignedString(System.currentTimeMillis(), 32);
    }
}
