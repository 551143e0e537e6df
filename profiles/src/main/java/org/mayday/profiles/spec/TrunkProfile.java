package org.mayday.profiles.spec;

import org.mayday.profiles.rows.Trunk;

/** The profile abstract class of {@code trunks}. */
public abstract class TrunkProfile extends TableProfile implements TrunkCmp {
    public TrunkProfile() {
        super(Trunk.TABLE);
    }
}
