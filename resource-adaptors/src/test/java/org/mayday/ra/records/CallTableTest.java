package org.mayday.ra.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ra.records.type.Arrival;
import org.mayday.ra.store.jdbc.Database;
import org.mayday.ra.store.jdbc.Sql;
import org.mayday.settings.NodeSettings;
import org.mayday.settings.StoreUrl;

/** A search finds the same calls with and without the blocks. */
class CallTableTest {
    private static final long START = Arrival.firstIdAt(Instant.parse("2020-01-01T00:00:00Z"));

    private static List<String> find(CallTable table, Consumer<CallSearch> wanted) {
        CallSearch search = new CallSearch();
        wanted.accept(search);
        return table.find(search, 5).stream().map(call -> call.getString("n")).toList();
    }

    @Test
    void blocksChangeNoResult(@TempDir Path folder) {
        StoreUrl url = NodeSettings.of(Map.of("data.dir", folder.toString())).storeUrl();
        try (CallTable table = new CallTable(url);
                Database database = new Database(url)) {
            database.transact(connection -> Sql.update(connection, """
                    INSERT INTO mayday_call SELECT CAST(? AS BIGINT) + X, 'call' || X, '49170' || LPAD(MOD(X, 300), 4, '0') || ' ',
                    '35209900-' || LPAD(X, 6, '0') || '-0', '{"n":"' || X || '"}', NULL, NULL FROM SYSTEM_RANGE(1, 1100)""", START));
            for (int round = 0; round < 2; round++) {
                assertThat(find(table, search -> search.number("0170 0150")))
                        .containsExactly("1050", "750", "450", "150");
                assertThat(find(table, search -> search.number("+49 (0)170 0250")))
                        .containsExactly("850", "550", "250");
                assertThat(find(table, search -> search.callId("call251"))).containsExactly("251");
                assertThat(find(table, search -> {
                            search.number("1700150");
                            search.before(START + 750);
                        }))
                        .containsExactly("450", "150");
                assertThat(table.indexSome()).isFalse();
            }
            assertThat(database.<Long>transact(CallBlocks::end)).isEqualTo(START + 1001);
        }
    }
}
