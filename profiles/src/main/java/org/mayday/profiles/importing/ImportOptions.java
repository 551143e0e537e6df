package org.mayday.profiles.importing;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/** How files are to be read. */
public final class ImportOptions {
    public static final ImportOptions NONE = new ImportOptions(false, false, Collections.emptyMap());

    /** A table keeps the rows that its file lacks. */
    final boolean merge;

    /** Areas, and cell routes made from a list, are removed if the files lack them. */
    final boolean prune;

    /** The titles of a cell list's columns, by what they hold. */
    final Map<String, String> columns;

    public ImportOptions(boolean merge, boolean prune, Map<String, String> columns) {
        this.merge = merge;
        this.prune = prune;
        this.columns = new HashMap<>(columns);
    }
}
