package org.mayday.profiles.spec;

import org.mayday.profiles.rows.PcscfPolicy;

/** The profile abstract class of {@code pcscf}. */
public abstract class PcscfProfile extends TableProfile implements PcscfCmp {
    public PcscfProfile() {
        super(PcscfPolicy.TABLE);
    }
}
