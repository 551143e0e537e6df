package org.mayday.ra.config;

import org.mayday.profiles.model.Snapshot;

/** The tables, and the last entry of the change log that they show. */
public final class TablesAtChange {
    public final Snapshot tables;
    public final long change;

    TablesAtChange(Snapshot tables, long change) {
        this.tables = tables;
        this.change = change;
    }
}
