package org.mayday.ra.store.type;

/** The database has the changes, or could not take them and an alarm says so. */
public final class Committed {
    private final boolean durable;

    public Committed(boolean durable) {
        this.durable = durable;
    }

    public boolean isDurable() {
        return durable;
    }
}
