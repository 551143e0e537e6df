package org.mayday.profiles.rows;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Plmn;
import org.mayday.ims.ServiceUrn;
import org.mayday.profiles.table.Cells;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Table;

/** A row of {@code emergency-numbers}: digits that mean an emergency, here or at a roaming partner. */
public final class EmergencyNumber extends Row {
    /** What becomes of a call to the number within a normal registration. */
    public enum Action {
        ACCEPT,
        REDIRECT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static final Column<String> NUMBER = Column.required("number", Syntaxes.EMERGENCY_NUMBER);
    private static final Column<ServiceUrn> URN = Column.withDefault("urn", Syntaxes.SERVICE, ServiceUrn.SOS);
    private static final Column<Plmn> PLMN = Column.optional("plmn", Syntaxes.PLMN);
    private static final Column<Action> ACTION =
            Column.withDefault("action", ColumnSyntax.choice(Action.class), Action.ACCEPT);

    public static final Table<EmergencyNumber> TABLE =
            Table.of("emergency-numbers", EmergencyNumber::new, NUMBER, URN, PLMN, ACTION);

    private final String number;
    private final ServiceUrn urn;
    private final @Nullable Plmn plmn;
    private final Action action;

    private EmergencyNumber(Cells cells) {
        super(cells);
        number = cells.get(NUMBER);
        urn = cells.get(URN);
        plmn = cells.find(PLMN).orElse(null);
        action = cells.get(ACTION);
    }

    public String number() {
        return number;
    }

    public ServiceUrn urn() {
        return urn;
    }

    /** The partner whose number it is; none for a local number. */
    public Optional<Plmn> plmn() {
        return Optional.ofNullable(plmn);
    }

    public Action action() {
        return action;
    }

    /** Whether the handset is told, by 380, to call the URN instead. */
    public boolean redirect() {
        return action == Action.REDIRECT;
    }
}
