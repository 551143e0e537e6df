package org.mayday.profiles.importing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mayday.profiles.table.BadValueException;

/** How files are to be read. */
public final class ImportOptions {
    public static final ImportOptions NONE = new ImportOptions(false, false, Collections.emptyMap());

    /** A table keeps the rows that its file lacks. */
    final boolean merge;

    /** Areas, and cell routes made from a list, are removed if the files lack them. */
    final boolean prune;

    /** The titles of a list's columns, or of a map's properties, by what they hold. */
    final Map<String, String> columns;

    /** The coordinate system of the maps, whatever they say. */
    final Optional<String> crs;

    /** The length of a gNB's id within an NR cell identity. */
    final Optional<Integer> gnbBits;

    /** Faulty rows of a cell list are left out, as those of a crowd-sourced one always are. */
    final boolean skipInvalid;

    private final List<String> layers;

    public ImportOptions(boolean merge, boolean prune, Map<String, String> columns) {
        this(merge, prune, columns, Collections.emptyList(), null, null, false);
    }

    public ImportOptions(
            boolean merge,
            boolean prune,
            Map<String, String> columns,
            List<String> layers,
            @Nullable String crs,
            @Nullable Integer gnbBits,
            boolean skipInvalid) {
        this.merge = merge;
        this.prune = prune;
        this.columns = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        this.columns.putAll(columns);
        this.layers = new ArrayList<>(layers);
        this.crs = Optional.ofNullable(crs);
        this.gnbBits = Optional.ofNullable(gnbBits);
        this.skipInvalid = skipInvalid;
    }

    /**
     * The layers to read of those that a file has. A layer in an archive may be named without its folder and ending.
     *
     * @throws BadValueException if that is not clear
     */
    public List<String> chooseLayers(Collection<String> present) {
        List<String> chosen = new ArrayList<>(present);
        if (present.size() > 1) {
            chosen.removeIf(layer -> layers.stream().noneMatch(wanted -> names(wanted, layer)));
        }
        if (chosen.isEmpty()) {
            throw new BadValueException("choose among its layers with --layer: " + String.join(", ", present));
        }
        for (String wanted : present.size() > 1 ? layers : Collections.<String>emptyList()) {
            if (chosen.stream().noneMatch(layer -> names(wanted, layer))) {
                throw new BadValueException("it has no layer " + wanted + ", but " + String.join(", ", present));
            }
        }
        return chosen;
    }

    private static boolean names(String wanted, String layer) {
        return layer.equalsIgnoreCase(wanted)
                || layer.replaceAll("^.*/|\\.\\w+$", "").equalsIgnoreCase(wanted);
    }
}
