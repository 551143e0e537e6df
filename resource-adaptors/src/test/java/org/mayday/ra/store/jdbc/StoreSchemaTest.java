package org.mayday.ra.store.jdbc;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mayday.settings.StoreUrl;

class StoreSchemaTest {
    @TempDir
    Path folder;

    private void connectAndRun(String sql) {
        try (Database database = new Database(StoreUrl.parse("jdbc:h2:file:" + folder.resolve("store")))) {
            database.transact(connection -> Sql.update(connection, sql));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE mayday_format SET format = 99 WHERE part = 'calls'",
                "UPDATE \"mayday_schema\" SET \"version\" = '99' WHERE \"version\" = '1'"
            })
    void aNewerFormatIsRefusedByName(String change) {
        connectAndRun(change);
        assertThatThrownBy(() -> connectAndRun("DELETE FROM mayday_call"))
                .hasMessageContaining("the store has format 99, and this release reads format ");
    }

    @Test
    void aMigrationThatFailedRunsAgain() {
        connectAndRun("UPDATE \"mayday_schema\" SET \"success\" = FALSE; DROP TABLE mayday_record");
        connectAndRun("INSERT INTO mayday_record VALUES ('name', X'00', 1)");
        assertThatThrownBy(() -> connectAndRun("INSERT INTO mayday_record VALUES ('name', X'00', 1)"))
                .hasMessageContaining("primary key");
    }
}
