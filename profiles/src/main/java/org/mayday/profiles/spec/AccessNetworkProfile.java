package org.mayday.profiles.spec;

import org.mayday.profiles.rows.AccessNetwork;

/** The profile abstract class of {@code access-networks}. */
public abstract class AccessNetworkProfile extends TableProfile implements AccessNetworkCmp {
    public AccessNetworkProfile() {
        super(AccessNetwork.TABLE);
    }
}
