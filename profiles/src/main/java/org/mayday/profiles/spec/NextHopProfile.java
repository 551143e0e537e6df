package org.mayday.profiles.spec;

import org.mayday.profiles.rows.NextHop;

/** The profile abstract class of {@code next-hops}. */
public abstract class NextHopProfile extends TableProfile implements NextHopCmp {
    public NextHopProfile() {
        super(NextHop.TABLE);
    }
}
