package org.mayday.ra.location.type;

import javax.slee.resource.ActivityHandle;

/** The activity of one question to a server. */
public final class Lookup implements ActivityHandle {
    public Lookup() {}
}
