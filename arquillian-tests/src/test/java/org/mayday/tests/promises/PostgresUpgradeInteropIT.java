package org.mayday.tests.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mayday.tests.support.NodeProcess;
import org.mayday.tests.support.Postgres;

class PostgresUpgradeInteropIT extends UpgradeTestBase {
    private NodeProcess second;

    PostgresUpgradeInteropIT() {
        super("postgresql", "127.201.2.");
    }

    @Override
    Map<String, String> restore(Path folder) throws Exception {
        String url = Postgres.url(closedAtEnd(new Postgres()).address, Postgres.PASSWORD);
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute(Release.text("postgresql/dump.sql"));
        }
        Map<String, String> settings = new HashMap<>(RETENTION);
        settings.put("store.url", url);
        second = closedAtEnd(new NodeProcess(folder.resolve("second"), settings));
        second.start();
        return settings;
    }

    @Test
    void aSecondNodeThatStartedAtTheSameTimeHasTheTablesToo() {
        second.awaitHealthy();
        assertThat(second.get("/api/profiles/psaps")).contains("county");
    }
}
