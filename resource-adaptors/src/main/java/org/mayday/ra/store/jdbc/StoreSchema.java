package org.mayday.ra.store.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.ResourceProvider;
import org.flywaydb.core.api.resource.LoadableResource;
import org.flywaydb.core.internal.jdbc.DriverDataSource;
import org.flywaydb.core.internal.resource.classpath.ClassPathResource;
import org.jspecify.annotations.Nullable;
import org.mayday.settings.StoreUrl;

/** Brings the store's tables up to date with Flyway. The store's format is the major version of its last migration. */
final class StoreSchema implements ResourceProvider {
    /** Listed, since Flyway cannot search a SLEE's class loader. A * stands for h2 or postgresql. */
    private static final List<String> MIGRATIONS = Arrays.asList(
            "V1__tables.sql",
            "*/V1_1__records.sql",
            "V1_2__restored_tables.sql",
            "V1_3__call_blocks.sql",
            "V1_4__missed_calls_and_notices.sql");

    private static final MigrationVersion LATEST = versionOf(MIGRATIONS.get(MIGRATIONS.size() - 1));
    private static final String FOLDER = "org/mayday/ra/store/jdbc/";
    private static final String HISTORY = "mayday_schema";

    /** Keeps nodes from changing the schema at once: "mayday" in ASCII. */
    private static final String LOCK = "SELECT pg_advisory_xact_lock(" + 0x6d6179646179L + ")";

    private static final int PATIENCE_MILLIS = 120_000;

    /** Flyway warns of tables that exist already, and of an H2 that is a few patches newer than itself. */
    private static final Logger FLYWAY_LOG = Logger.getLogger("org.flywaydb");

    private final StoreUrl url;

    StoreSchema(StoreUrl url) {
        this.url = url;
    }

    /** Flyway is started only if there is something to do, as it slows a node's start. */
    void update(Connection connection) throws SQLException {
        if (isCurrent(connection)) {
            return;
        }
        int usualTimeout = connection.getNetworkTimeout();
        if (url.isShared()) {
            connection.setNetworkTimeout(Runnable::run, PATIENCE_MILLIS);
            Sql.execute(connection, "SET LOCAL statement_timeout = " + PATIENCE_MILLIS);
            Sql.execute(connection, "SET LOCAL idle_in_transaction_session_timeout = " + PATIENCE_MILLIS);
            Sql.execute(connection, LOCK);
        }
        migrate();
        connection.commit();
        connection.setNetworkTimeout(Runnable::run, usualTimeout);
    }

    private static boolean isCurrent(Connection connection) throws SQLException {
        List<String> tables = Sql.select(
                connection,
                row -> row.getString(1),
                "SELECT LOWER(table_name) FROM information_schema.tables WHERE table_schema = CURRENT_SCHEMA");
        List<MigrationVersion> found = new ArrayList<>();
        if (tables.contains(HISTORY)) {
            found.addAll(versions(
                    connection,
                    "SELECT \"version\" FROM \"" + HISTORY + "\" WHERE \"success\" AND \"version\" IS NOT NULL"));
        }
        boolean current = found.contains(LATEST);
        for (String marker : Arrays.asList("mayday_format", "mayday_store")) {
            if (tables.contains(marker)) {
                found.addAll(versions(connection, "SELECT format FROM " + marker));
            }
        }
        connection.commit();
        for (MigrationVersion version : found) {
            if (version.getMajor().compareTo(LATEST.getMajor()) > 0) {
                throw new SQLException("the store has format " + version.getMajor() + ", and this release reads format "
                        + LATEST.getMajor() + "; run the release that wrote it, or restore a backup");
            }
        }
        return current;
    }

    private static List<MigrationVersion> versions(Connection connection, String query) throws SQLException {
        return Sql.select(connection, row -> MigrationVersion.fromVersion(row.getString(1)), query);
    }

    private static MigrationVersion versionOf(String file) {
        return MigrationVersion.fromVersion(file.substring(file.indexOf('V') + 1, file.indexOf("__")));
    }

    private void migrate() throws SQLException {
        ClassLoader loader = StoreSchema.class.getClassLoader();
        Map<String, String> properties = new HashMap<>();
        url.properties().forEach((key, value) -> properties.put((String) key, (String) value));
        // A migration may take longer than any statement of a running node.
        properties.remove("socketTimeout");
        FLYWAY_LOG.setLevel(Level.SEVERE);
        try {
            Flyway flyway = Flyway.configure(loader)
                    .dataSource(new DriverDataSource(loader, null, url.address(), null, null, properties))
                    .resourceProvider(this)
                    .javaMigrationClassProvider(Collections::emptyList)
                    .table(HISTORY)
                    .baselineOnMigrate(true)
                    .baselineVersion("0")
                    .load();
            // H2 cannot roll a failed migration back. This lets it run again.
            flyway.repair();
            flyway.migrate();
        } catch (FlywayException failure) {
            Throwable cause = failure.getCause() instanceof SQLException ? failure.getCause() : failure;
            throw new SQLException(
                    "its tables cannot be brought to format " + LATEST.getMajor() + ": " + cause.getMessage(), failure);
        }
    }

    @Override
    public Collection<LoadableResource> getResources(String prefix, String[] suffixes) {
        return MIGRATIONS.stream()
                .filter(file -> "V".startsWith(prefix))
                .map(file -> getResource(file.replace("*", url.isShared() ? "postgresql" : "h2")))
                .filter(Objects::nonNull)
                .collect(Collectors.toList());
    }

    /** Flyway also asks for a .conf file beside each migration. */
    @Override
    public @Nullable LoadableResource getResource(String name) {
        return name.endsWith(".sql")
                ? new ClassPathResource(null, FOLDER + name, StoreSchema.class.getClassLoader(), UTF_8)
                : null;
    }
}
