package org.mayday.profiles.spec;

import org.mayday.profiles.rows.EcscfPolicy;

/** The profile abstract class of {@code ecscf}. */
public abstract class EcscfProfile extends TableProfile implements EcscfCmp {
    public EcscfProfile() {
        super(EcscfPolicy.TABLE);
    }
}
