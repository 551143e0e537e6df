package org.mayday.ops.cli.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Finding the node, and the progress bar. */
class ClientPartsTest {
    @Test
    void onlyNodesThatStillRunAreFound(@TempDir Path folder) throws IOException {
        RunningNodes nodes = new RunningNodes(folder);
        Files.writeString(folder.resolve("999999999"), "/gone");
        assertThat(nodes.announce(folder.resolve("data"))).isTrue();
        assertThat(NodeOptions.find(nodes.dataFolders())).isEqualTo(folder.resolve("data"));
    }

    @Test
    void amongSeveralNodesNoneIsGuessed() {
        assertThatThrownBy(() -> NodeOptions.find(List.of(Path.of("/one"), Path.of("/two"))))
                .hasMessageContaining("--data");
    }

    @Test
    void theBarShowsTheNodesStepAndIsWipedAtTheEnd() {
        StringWriter terminal = new StringWriter();
        new ProgressBar(new PrintWriter(terminal), () -> "writing")
                .during(() -> await().until(terminal::toString, text -> !text.isEmpty()));
        assertThat(terminal.toString()).contains("###---] writing").endsWith(" \r");
    }
}
