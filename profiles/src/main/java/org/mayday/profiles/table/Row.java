package org.mayday.profiles.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A valid row of a profile table. Subclasses give its values their types. */
public abstract class Row {
    private final Table<?> table;
    private final int number;
    private final String name;
    private final String[] texts;

    protected Row(Cells cells) {
        table = cells.table;
        number = cells.number;
        name = cells.name;
        texts = new String[cells.cells.length];
        for (int i = 0; i < texts.length; i++) {
            texts[i] = cells.cells[i].text;
        }
    }

    /** The name of the profile. */
    public final String name() {
        return name;
    }

    public final Table<?> table() {
        return table;
    }

    /** The canonical text of each column, in the table's order, secrets included. */
    public final List<String> texts() {
        return Collections.unmodifiableList(Arrays.asList(texts));
    }

    public final boolean hasTextsOf(Row other) {
        return Arrays.equals(texts, other.texts);
    }

    /** Its place in the file that it came from, or 0. */
    final int rowNumber() {
        return number;
    }

    @Override
    public final String toString() {
        return name;
    }
}
