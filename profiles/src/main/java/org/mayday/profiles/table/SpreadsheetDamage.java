package org.mayday.profiles.table;

import java.util.Optional;
import java.util.regex.Pattern;

/** Recognises what a spreadsheet makes of text that it takes for a date, a number or a formula. */
public final class SpreadsheetDamage {
    private static final String REMEDY = "; format the column as text and enter it again";
    private static final Pattern DATE = Pattern.compile("\\d{1,2}[-/. ]+\\p{L}{3,9}\\.?(?:[-/. ]+\\d{2,4})?"
            + "|\\p{L}{3,9}\\.?[-/. ]+\\d{2,4}"
            + "|(?:\\d{4}[-/]\\d{1,2}[-/]\\d{1,2}|\\d{1,2}[-/.]\\d{1,2}[-/.]\\d{1,4})(?:[ T][\\d:]+)?");
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:[.,]\\d+)?E\\+\\d+");
    private static final Pattern FORMULA_ERROR =
            Pattern.compile("#(?:NAME\\?|REF!|VALUE!|DIV/0!|N/A|NUM!|NULL!|WERT!|BEZUG!|NV|###*)");

    private SpreadsheetDamage() {}

    /** The cause, if the text is damage in whichever column it stands. */
    static Optional<String> certain(String text) {
        if (text.startsWith("#") && FORMULA_ERROR.matcher(text).matches()) {
            return Optional.of("this is a spreadsheet's error mark, not a value" + REMEDY);
        }
        if (text.contains("E+") && SCIENTIFIC.matcher(text).matches()) {
            return Optional.of("a spreadsheet has rounded this to scientific notation" + REMEDY);
        }
        return Optional.empty();
    }

    /** The refusal of a code made of digits, which adds what a spreadsheet seems to have done to it. */
    public static BadValueException refuseCode(String text, String expected) {
        if (DATE.matcher(text).matches()) {
            return new BadValueException(expected + ", but a spreadsheet seems to have saved it as a date" + REMEDY);
        }
        if (text.matches("\\d+[.,]\\d+")) {
            return new BadValueException(expected + ", but a spreadsheet seems to have saved it as a number" + REMEDY);
        }
        if (text.matches("\\d{1,11}|\\d{1,2}-\\d{1,3}(?:-\\d+)*|\\d{3}-\\d(?:-\\d+)*")) {
            return new BadValueException(expected + "; a spreadsheet may have saved it as a number or date"
                    + " and dropped leading zeros" + REMEDY);
        }
        return new BadValueException(expected);
    }
}
