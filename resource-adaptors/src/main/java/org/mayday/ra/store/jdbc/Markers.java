package org.mayday.ra.store.jdbc;

import java.sql.Connection;
import java.sql.SQLException;

/** Notes in the store that some work on it is not finished. */
public final class Markers {
    /** A restore has begun. */
    public static final String RESTORING = "restoring";

    /** The database's free space may hold secrets in their earlier form. */
    public static final String RESEALING = "resealing";

    private Markers() {}

    public static boolean has(Connection connection, String marker) throws SQLException {
        return !Sql.select(connection, row -> row.getString(1), "SELECT part FROM mayday_format WHERE part = ?", marker)
                .isEmpty();
    }

    public static int set(Connection connection, String marker) throws SQLException {
        return has(connection, marker) ? 0 : Sql.update(connection, "INSERT INTO mayday_format VALUES (?, 1)", marker);
    }

    public static int clear(Connection connection, String marker) throws SQLException {
        return Sql.update(connection, "DELETE FROM mayday_format WHERE part = ?", marker);
    }
}
