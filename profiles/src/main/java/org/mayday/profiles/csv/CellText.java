package org.mayday.profiles.csv;

import java.util.regex.Pattern;

/** Keeps a cell's text from becoming a formula in a spreadsheet, and undoes that when it comes back. */
public final class CellText {
    private static final String FORMULA_STARTS = "=+-@'";

    /** A spreadsheet that splits at semicolons heeds only the quotes that begin a cell, so they protect nothing after a comma. */
    private static final Pattern AFTER_SEMICOLON = Pattern.compile("(;[ \"]*+)(?='*+[=+@-])");

    private static final Pattern MARKED_AFTER_SEMICOLON = Pattern.compile("(;[ \"]*+)'(?='*+[=+@-])");

    private CellText() {}

    static String escape(String text) {
        String marked = AFTER_SEMICOLON.matcher(text).replaceAll("$1'");
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + marked : marked;
    }

    /** Also reads the two ways in which people keep leading zeros: {@code '000} and {@code ="000"}. */
    public static String unescape(String cell) {
        String text =
                cell.contains("'") ? MARKED_AFTER_SEMICOLON.matcher(cell.trim()).replaceAll("$1") : cell.trim();
        if (text.length() >= 3 && text.startsWith("=\"") && text.endsWith("\"")) {
            return text.substring(2, text.length() - 1);
        }
        boolean marked = text.length() > 1
                && text.charAt(0) == '\''
                && (FORMULA_STARTS.indexOf(text.charAt(1)) >= 0 || Character.isDigit(text.charAt(1)));
        return marked ? text.substring(1) : text;
    }

    public static boolean isBlank(String cell) {
        return cell.chars().allMatch(c -> c <= ' ' || Character.isSpaceChar(c));
    }
}
