package org.mayday.profiles.csv;

/** Keeps a cell's text from becoming a formula in a spreadsheet, and undoes that when it comes back. */
public final class CellText {
    private static final String FORMULA_STARTS = "=+-@'";

    private CellText() {}

    static String escape(String text) {
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    /** Also reads the two ways in which people keep leading zeros: {@code '000} and {@code ="000"}. */
    public static String unescape(String cell) {
        String text = cell.trim();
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
