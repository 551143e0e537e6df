package org.mayday.profiles.spec;

import org.mayday.profiles.rows.Area;

/** The profile abstract class of {@code areas}. */
public abstract class AreaProfile extends TableProfile implements AreaCmp {
    public AreaProfile() {
        super(Area.TABLE);
    }
}
