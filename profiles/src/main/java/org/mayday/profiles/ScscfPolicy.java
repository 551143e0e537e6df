package org.mayday.profiles;

import org.mayday.profiles.table.BadValueException;
import org.mayday.profiles.table.Cells;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Syntax;
import org.mayday.profiles.table.Table;

/** The row of {@code scscf}: the lifetimes of registrations, in seconds. */
public final class ScscfPolicy extends Row {
    private static final Column<Integer> MIN_EXPIRES =
            Column.withDefault("minExpires", Syntax.number(1, Integer.MAX_VALUE), 60);
    private static final Column<Integer> MAX_EXPIRES =
            Column.withDefault("maxExpires", Syntax.number(1, Integer.MAX_VALUE), 600_000);
    private static final Column<Integer> EMERGENCY_EXPIRES =
            Column.withDefault("emergencyExpires", Syntax.number(1, Integer.MAX_VALUE), 3600);
    private static final Column<Boolean> EMERGENCY_VIA_SCSCF =
            Column.withDefault("emergencyViaScscf", Syntax.FLAG, false);

    public static final Table<ScscfPolicy> TABLE =
            Table.single("scscf", ScscfPolicy::new, MIN_EXPIRES, MAX_EXPIRES, EMERGENCY_EXPIRES, EMERGENCY_VIA_SCSCF);

    private final int minExpires;
    private final int maxExpires;
    private final int emergencyExpires;
    private final boolean emergencyViaScscf;

    private ScscfPolicy(Cells cells) {
        super(cells);
        minExpires = cells.get(MIN_EXPIRES);
        maxExpires = cells.get(MAX_EXPIRES);
        emergencyExpires = cells.get(EMERGENCY_EXPIRES);
        emergencyViaScscf = cells.get(EMERGENCY_VIA_SCSCF);
        if (minExpires > maxExpires) {
            throw new BadValueException(MIN_EXPIRES, "is above maxExpires, which is " + maxExpires);
        }
    }

    public int minExpires() {
        return minExpires;
    }

    public int maxExpires() {
        return maxExpires;
    }

    public int emergencyExpires() {
        return emergencyExpires;
    }

    /** Whether a registered user's emergency requests pass the S-CSCF. */
    public boolean emergencyViaScscf() {
        return emergencyViaScscf;
    }
}
