package org.mayday.profiles.spec;

import org.mayday.profiles.rows.Network;

/** The profile abstract class of {@code network}. */
public abstract class NetworkProfile extends TableProfile implements NetworkCmp {
    public NetworkProfile() {
        super(Network.TABLE);
    }
}
