package org.mayday.container.profile;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import javax.slee.profile.ProfileSpecificationID;
import org.jspecify.annotations.Nullable;

/** Profile tables in a database. Callers hold the lock of {@link ProfileTables}. */
final class ProfileStore implements AutoCloseable {
    private static final int FORMAT = 1;
    private static final int BATCH = 2000;

    private final Connection connection;
    private final boolean h2;

    private interface Work {
        void run() throws SQLException;
    }

    ProfileStore(String url) throws SQLException {
        connection = DriverManager.getConnection(url);
        try {
            h2 = connection.getMetaData().getDatabaseProductName().equals("H2");
            connection.setAutoCommit(false);
            atomically(this::prepareSchema);
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    private void prepareSchema() throws SQLException {
        update("CREATE TABLE IF NOT EXISTS slee_format (version INT NOT NULL)");
        update("INSERT INTO slee_format SELECT " + FORMAT + " WHERE NOT EXISTS (SELECT 1 FROM slee_format)");
        try (Statement query = connection.createStatement();
                ResultSet format = query.executeQuery("SELECT version FROM slee_format")) {
            if (format.next() && format.getInt(1) != FORMAT) {
                throw new SQLException("The profiles are stored in format " + format.getInt(1)
                        + ", and this version reads format " + FORMAT);
            }
        }
        update(
                "CREATE TABLE IF NOT EXISTS slee_profile_table (name VARCHAR(255) PRIMARY KEY, spec_name VARCHAR(255) NOT NULL, spec_vendor VARCHAR(255) NOT NULL, spec_version VARCHAR(255) NOT NULL)");
        update(
                "CREATE TABLE IF NOT EXISTS slee_profile (table_name VARCHAR(255), name VARCHAR(255), attributes BYTEA NOT NULL, PRIMARY KEY (table_name, name))");
    }

    List<String> tablesOf(ProfileSpecificationID spec) throws SQLException {
        List<String> names = new ArrayList<>();
        String sql = "SELECT name FROM slee_profile_table WHERE spec_name = ? AND spec_vendor = ? AND spec_version = ?";
        try (PreparedStatement query = prepare(sql, spec.getName(), spec.getVendor(), spec.getVersion());
                ResultSet rows = query.executeQuery()) {
            while (rows.next()) {
                names.add(rows.getString(1));
            }
        }
        connection.commit();
        return names;
    }

    void load(String table, BiConsumer<String, byte[]> reader) throws SQLException {
        if (h2) {
            // H2 would otherwise gather the whole table, in a temporary file, before it gives the first row.
            update("SET LAZY_QUERY_EXECUTION TRUE");
        }
        try (PreparedStatement query =
                prepare("SELECT name, attributes FROM slee_profile WHERE table_name = ?", table)) {
            query.setFetchSize(BATCH);
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    reader.accept(rows.getString(1), rows.getBytes(2));
                }
            }
        }
        connection.commit();
    }

    void createTable(String table, ProfileSpecificationID spec) throws SQLException {
        atomically(() -> update(
                "INSERT INTO slee_profile_table VALUES (?, ?, ?, ?)",
                table,
                spec.getName(),
                spec.getVendor(),
                spec.getVersion()));
    }

    void removeTable(String table) throws SQLException {
        atomically(() -> {
            update("DELETE FROM slee_profile WHERE table_name = ?", table);
            update("DELETE FROM slee_profile_table WHERE name = ?", table);
        });
    }

    void write(Map<Table, List<Change>> changes) throws SQLException {
        atomically(() -> {
            for (Map.Entry<Table, List<Change>> entry : changes.entrySet()) {
                batch(
                        "DELETE FROM slee_profile WHERE table_name = ? AND name = ?",
                        entry.getKey(),
                        entry.getValue(),
                        false);
                batch("INSERT INTO slee_profile VALUES (?, ?, ?)", entry.getKey(), entry.getValue(), true);
            }
        });
    }

    private void batch(String sql, Table table, List<Change> changes, boolean insert) throws SQLException {
        try (PreparedStatement statement = prepare(sql, table.name)) {
            int count = 0;
            for (Change change : changes) {
                @Nullable Object[] row = insert ? change.after : change.before;
                if (row == null) {
                    continue;
                }
                statement.setString(2, change.name);
                if (insert) {
                    statement.setBytes(3, RowCodec.encode(table.spec, row));
                }
                statement.addBatch();
                if (++count % BATCH == 0) {
                    statement.executeBatch();
                }
            }
            statement.executeBatch();
        }
    }

    private void atomically(Work work) throws SQLException {
        try {
            work.run();
            connection.commit();
        } catch (SQLException | RuntimeException e) {
            connection.rollback();
            throw e;
        }
        if (h2) {
            // H2 would otherwise write a commit to disk some time later.
            update("CHECKPOINT SYNC");
        }
    }

    private void update(String sql, String... parameters) throws SQLException {
        try (PreparedStatement statement = prepare(sql, parameters)) {
            statement.execute();
        }
    }

    private PreparedStatement prepare(String sql, String... parameters) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int i = 0; i < parameters.length; i++) {
            statement.setString(i + 1, parameters[i]);
        }
        return statement;
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
