package org.mayday.ra.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Psap;
import org.mayday.settings.NodeSettings;

/** After a crash, the log holds exactly the changes that the tables show. */
class ChangeLogTest {
    @ParameterizedTest
    @CsvSource({"true,1", "false,0"})
    void anUnconfirmedEntryStaysOnlyIfItsChangeWasMade(boolean made, int entries, @TempDir Path data) {
        Draft draft = new Draft(Snapshot.EMPTY);
        draft.set(Psap.TABLE, "north", Map.of("uri", "sip:north@127.0.0.1"));
        try (ChangeLog log = new ChangeLog(NodeSettings.of(Map.of("data.dir", data.toString())))) {
            long id = log.begin("a test", draft.changes());
            assertThat(log.entries(Long.MAX_VALUE, 9)).isEmpty();

            log.settle(made ? draft.snapshot() : Snapshot.EMPTY);
            assertThat(log.entries(Long.MAX_VALUE, 9)).hasSize(entries);
            assertThat(log.undo(id).length > 0).isEqualTo(made);
        }
    }
}
