package org.mayday.container.profile;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.internal.jdbc.DriverDataSource;

/** Brings the profiles' tables up to date with Flyway. Their format is the version of the last migration. */
final class ProfileSchema {
    private static final int FORMAT = 1;
    private static final String HISTORY = "slee_schema";

    /** Keeps nodes from changing the schema at once: "slee" in ASCII. */
    private static final long LOCK = 0x736c6565L;

    private static final int PATIENCE_MILLIS = 120_000;

    /** Flyway would write its progress to stderr. */
    private static final Logger FLYWAY_LOG = Logger.getLogger("org.flywaydb");

    private final Connection connection;

    ProfileSchema(Connection connection) {
        this.connection = connection;
    }

    /** Flyway is started only if there is something to do, as it slows the start. */
    void update(String url, Properties properties, boolean shared) throws SQLException {
        long migrated =
                versionIn(HISTORY, "SELECT MAX(CAST(\"version\" AS INT)) FROM \"" + HISTORY + "\" WHERE \"success\"");
        long format = Math.max(migrated, versionIn("slee_format", "SELECT MAX(version) FROM slee_format"));
        connection.commit();
        if (format > FORMAT) {
            throw new SQLException("The profiles are stored in format " + format + ", and this release reads format "
                    + FORMAT + "; run the release that wrote them, or restore a backup");
        }
        if (migrated == FORMAT) {
            return;
        }
        int usualTimeout = connection.getNetworkTimeout();
        if (shared) {
            connection.setNetworkTimeout(Runnable::run, PATIENCE_MILLIS);
            try (Statement statement = connection.createStatement()) {
                statement.execute("SET LOCAL statement_timeout = " + PATIENCE_MILLIS);
                statement.execute("SELECT pg_advisory_xact_lock(" + LOCK + ")");
            }
        }
        migrate(url, properties);
        connection.commit();
        connection.setNetworkTimeout(Runnable::run, usualTimeout);
    }

    /** The query's number, or 0 if the table does not exist. */
    private long versionIn(String table, String query) throws SQLException {
        String exists =
                "SELECT COUNT(*) FROM information_schema.tables WHERE table_schema = CURRENT_SCHEMA AND LOWER(table_name) = '"
                        + table + "'";
        return number(exists) == 0 ? 0 : number(query);
    }

    private long number(String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            return row.next() ? row.getLong(1) : 0;
        }
    }

    private static void migrate(String url, Properties properties) throws SQLException {
        ClassLoader loader = ProfileSchema.class.getClassLoader();
        Map<String, String> driverProperties = new HashMap<>();
        properties.stringPropertyNames().forEach(key -> driverProperties.put(key, properties.getProperty(key)));
        FLYWAY_LOG.setLevel(Level.SEVERE);
        try {
            Flyway flyway = Flyway.configure(loader)
                    .dataSource(new DriverDataSource(loader, null, url, null, null, driverProperties))
                    .locations("classpath:org/mayday/container/profile")
                    .javaMigrationClassProvider(List::of)
                    .table(HISTORY)
                    .baselineOnMigrate(true)
                    .baselineVersion("0")
                    .load();
            // H2 cannot roll a failed migration back. This lets it run again.
            flyway.repair();
            flyway.migrate();
        } catch (FlywayException failure) {
            Throwable cause = failure.getCause() instanceof SQLException refusal ? refusal : failure;
            throw new SQLException(
                    "Its tables cannot be brought to format " + FORMAT + ": " + cause.getMessage(), failure);
        }
    }
}
