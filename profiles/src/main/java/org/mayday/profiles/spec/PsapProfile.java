package org.mayday.profiles.spec;

import java.util.List;
import org.mayday.profiles.model.Integrity;
import org.mayday.profiles.rows.Psap;
import org.mayday.profiles.rows.Trunk;
import org.mayday.profiles.table.Problem;
import org.mayday.profiles.table.Row;

/** The profile abstract class of {@code psaps}. */
public abstract class PsapProfile extends TableProfile implements PsapCmp {
    public PsapProfile() {
        super(Psap.TABLE);
    }

    @Override
    protected List<Problem> conflicts(Row row) {
        return Integrity.danglingTrunk((Psap) row, trunk -> exists(Trunk.TABLE, trunk));
    }
}
