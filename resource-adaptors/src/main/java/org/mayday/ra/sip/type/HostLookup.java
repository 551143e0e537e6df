package org.mayday.ra.sip.type;

import javax.slee.resource.ActivityHandle;

/** The activity of one DNS look-up. */
public final class HostLookup implements ActivityHandle {
    public HostLookup() {}
}
