package org.mayday.ra.store;

import javax.slee.resource.ActivityHandle;

/** The activity of waiting for the database. */
public final class Commit implements ActivityHandle {
    Commit() {}
}
