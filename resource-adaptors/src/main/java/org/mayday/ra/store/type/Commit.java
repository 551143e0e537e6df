package org.mayday.ra.store.type;

import javax.slee.resource.ActivityHandle;

/** The activity of waiting for the database. */
public final class Commit implements ActivityHandle {
    public Commit() {}
}
