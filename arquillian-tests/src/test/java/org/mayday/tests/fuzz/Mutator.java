package org.mayday.tests.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Makes inputs that are nearly right, by a few random changes to one that is. */
public final class Mutator {
    /** Leaves room in a datagram for what a proxy adds. */
    private static final int LONGEST = 50_000;

    private static final List<String> WORDS = List.of(
            "\0",
            "\r\n",
            "\n",
            "\r",
            " ",
            "\t",
            ",",
            ";",
            ":",
            "=",
            "\"",
            "'",
            "\\",
            "<",
            ">",
            "[",
            "]",
            "(",
            ")",
            "{",
            "}",
            "@",
            "%",
            "%00",
            "%0d%0a",
            "%zz",
            "?",
            "&",
            "!",
            "*",
            "+",
            "-",
            ".",
            "..",
            "/",
            "\377",
            "\303\244",
            "\342\200\250",
            "\355\240\200",
            "sip:",
            "sips:",
            "tel:",
            "urn:",
            "cid:",
            "[::1]",
            ";lr",
            ";sos",
            ";tag=",
            "&#0;",
            "&#10;",
            "<a>",
            "</a>",
            "<!DOCTYPE a>",
            "<![CDATA[",
            "null",
            "--");
    private static final List<String> NUMBERS = List.of(
            "",
            "0",
            "-1",
            "1",
            "255",
            "256",
            "65535",
            "65536",
            "2147483647",
            "2147483648",
            "4294967295",
            "4294967296",
            "999999999999999999",
            "9223372036854775808",
            "1e308",
            "1e999999999",
            "NaN",
            "Infinity",
            "0x10",
            "180",
            "-90");
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final Pattern FIELD = Pattern.compile("[\\w.+-]+");
    private static final Pattern LINE = Pattern.compile("[^\n]*\n");

    private Mutator() {}

    /** Mutants of the samples. Each character stands for one octet. */
    public static Arbitrary<String> of(String... samples) {
        return Arbitraries.randomValue(random -> mutate(samples[random.nextInt(samples.length)], random));
    }

    public static byte[] mutate(byte[] sample, Random random) {
        return octets(mutate(new String(sample, ISO_8859_1), random));
    }

    public static String mutate(String sample, Random random) {
        StringBuilder text = new StringBuilder(sample);
        do {
            change(text, random);
            text.setLength(Math.min(text.length(), Math.max(LONGEST, sample.length())));
        } while (random.nextBoolean());
        return text.toString();
    }

    public static byte[] octets(String mutant) {
        return mutant.getBytes(ISO_8859_1);
    }

    public static <T> T oneOf(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static void change(StringBuilder text, Random random) {
        int from = random.nextInt(text.length() + 1);
        int to = Math.min(text.length(), from + 1 + random.nextInt(12));
        switch (random.nextInt(12)) {
            case 0 -> text.replace(from, from + 1, Character.toString(random.nextInt(256)));
            case 1 -> text.delete(from, to);
            case 2 -> text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
            case 3, 4 -> text.insert(from, oneOf(WORDS, random));
            case 5 -> text.replace(from, from + 1, oneOf(WORDS, random));
            case 6, 7 -> replaceNext(NUMBER, text, from, number -> oneOf(NUMBERS, random));
            case 8 -> replaceNext(FIELD, text, from, field -> "");
            case 9 -> replaceNext(LINE, text, text.lastIndexOf("\n", from) + 1, line -> line.repeat(random.nextInt(3)));
            case 10 -> text.setLength(random.nextInt(4) == 0 ? from : text.length());
            default ->
                text.insert(from, run(random.nextBoolean() ? text.substring(from, to) : oneOf(WORDS, random), random));
        }
    }

    /** Long runs find recursion, and lengths that do not fit their field. */
    private static String run(String piece, Random random) {
        return piece.repeat((1 << random.nextInt(16)) / Math.max(piece.length(), 1) + 1);
    }

    private static void replaceNext(Pattern pattern, StringBuilder text, int from, UnaryOperator<String> change) {
        Matcher found = pattern.matcher(text);
        if ((pattern != LINE || text.indexOf("\n", from) >= 0) && found.find(from)) {
            text.replace(found.start(), found.end(), change.apply(found.group()));
        }
    }
}
