package org.mayday.profiles.spec;

import org.mayday.profiles.rows.Partner;

/** The profile abstract class of {@code partners}. */
public abstract class PartnerProfile extends TableProfile implements PartnerCmp {
    public PartnerProfile() {
        super(Partner.TABLE);
    }
}
