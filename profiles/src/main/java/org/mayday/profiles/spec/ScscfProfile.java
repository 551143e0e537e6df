package org.mayday.profiles.spec;

import org.mayday.profiles.rows.ScscfPolicy;

/** The profile abstract class of {@code scscf}. */
public abstract class ScscfProfile extends TableProfile implements ScscfCmp {
    public ScscfProfile() {
        super(ScscfPolicy.TABLE);
    }
}
