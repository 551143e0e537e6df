package org.mayday.profiles.spec;

import org.mayday.profiles.rows.Check;

/** The profile abstract class of {@code checks}. */
public abstract class CheckProfile extends TableProfile implements CheckCmp {
    public CheckProfile() {
        super(Check.TABLE);
    }
}
