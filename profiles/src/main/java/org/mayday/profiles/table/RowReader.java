package org.mayday.profiles.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes typed rows from text, whether it comes from a file or from a profile. Not for use by several threads. */
public final class RowReader<R extends Row> {
    /** Most columns of a large table hold few different values, which its rows then share. */
    private static final int SHARED_PER_COLUMN = 20_000;

    private final Table<R> table;
    private final List<Map<String, Column.Cell>> shared = new ArrayList<>();

    public RowReader(Table<R> table) {
        this.table = table;
        table.columns().forEach(column -> shared.add(new HashMap<>()));
    }

    /**
     * Reads a row from one text for each column, the empty one for its default.
     *
     * @throws InvalidTableException for the cells that are wrong
     */
    public R read(int number, String name, List<String> texts) {
        String checkedName;
        try {
            checkedName = checkName(clean(name));
        } catch (BadValueException bad) {
            throw new InvalidTableException(new Problem(table.name(), number, "", "name", name, bad.cause()));
        }
        Column.Cell[] cells = new Column.Cell[texts.size()];
        List<Problem> problems = new ArrayList<>(0);
        for (int column = 0; column < cells.length; column++) {
            try {
                cells[column] = cell(column, texts.get(column));
            } catch (BadValueException bad) {
                problems.add(problem(number, checkedName, column, texts, bad));
            }
        }
        if (!problems.isEmpty()) {
            throw new InvalidTableException(problems);
        }
        try {
            return table.construct(new Cells(table, number, checkedName, cells));
        } catch (BadValueException bad) {
            throw new InvalidTableException(problem(
                    number, checkedName, bad.column().map(table::indexOf).orElse(0), texts, bad));
        }
    }

    /** A stored row, or a new one, with some cells set by the names of their columns. */
    public R with(Optional<R> stored, String name, Map<String, String> cells) {
        List<String> texts = new ArrayList<>(stored.map(Row::texts)
                .orElse(Collections.nCopies(table.columns().size(), "")));
        cells.forEach((column, text) -> texts.set(table.indexOf(column), text));
        return read(0, name, texts);
    }

    private Problem problem(int number, String name, int place, List<String> texts, BadValueException bad) {
        Column<?> column = table.columns().get(place);
        return new Problem(
                table.name(), number, name, column.name(), column.isSecret() ? "" : texts.get(place), bad.cause());
    }

    private Column.Cell cell(int column, String text) {
        Map<String, Column.Cell> known = shared.get(column);
        Column.Cell cell = known.get(text);
        if (cell == null) {
            cell = table.columns().get(column).read(clean(text));
            // Two users with one password must get two salts.
            if (known.size() < SHARED_PER_COLUMN && !table.columns().get(column).isSecret()) {
                known.put(text, cell);
            }
        }
        return cell;
    }

    private String checkName(String name) {
        if (name.isEmpty()) {
            throw new BadValueException("every row needs a name");
        }
        if (!isAscii(name) && !name.chars().allMatch(c -> c <= '~' || Character.isLetterOrDigit((char) c))) {
            // JSR 240 10.2.4
            throw new BadValueException("a profile's name may hold only letters, digits and ASCII punctuation");
        }
        if (table.isSingle() && !name.equalsIgnoreCase(Table.DEFAULT_ROW)) {
            throw new BadValueException("this table has one row, named " + Table.DEFAULT_ROW);
        }
        return table.isSingle() ? Table.DEFAULT_ROW : ColumnSyntax.TEXT.read(name);
    }

    /** One line of printable text in one Unicode form, so that no cell can break out of a header or a log line. */
    private static String clean(String cell) {
        String text = isAscii(cell) ? cell.trim() : printable(cell);
        Optional<String> damage = SpreadsheetDamage.certain(text);
        if (damage.isPresent()) {
            throw new BadValueException(damage.get());
        }
        return text;
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    private static String printable(String cell) {
        StringBuilder text = new StringBuilder(cell.length());
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                text.append(' ');
            } else if (c == 0xFFFD) {
                throw new BadValueException(
                        "holds a byte that is no character in the file's encoding; type it again and save as UTF-8");
            } else if (Character.isISOControl(c) || c >= 0xFFFE) {
                throw new BadValueException(String.format("holds the unprintable character U+%04X", (int) c));
            } else if (c != 0xFEFF && c != 0x200B) {
                text.append(c);
            }
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC).trim();
    }
}
