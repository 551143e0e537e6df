package org.mayday.profiles.spec;

import org.mayday.profiles.rows.Psap;

/** The profile abstract class of {@code psaps}. */
public abstract class PsapProfile extends TableProfile implements PsapCmp {
    public PsapProfile() {
        super(Psap.TABLE);
    }
}
