package org.mayday.ra.store;

/** The database has the changes, or could not take them and an alarm says so. */
public final class Committed {
    Committed() {}
}
