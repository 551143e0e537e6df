package org.mayday.profiles.spec;

import org.mayday.profiles.rows.EmergencyNumber;

/** The profile abstract class of {@code emergency-numbers}. */
public abstract class EmergencyNumberProfile extends TableProfile implements EmergencyNumberCmp {
    public EmergencyNumberProfile() {
        super(EmergencyNumber.TABLE);
    }
}
