package org.mayday.ops.cli.client;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.List;
import picocli.CommandLine.Command;

/** {@code mayday doctor}. */
@Command(
        name = "doctor",
        description = {
            "Checks a running node against its neighbours, and says what to change.",
            "Exits with 1 if it finds a problem, and with 4 if it has only warnings."
        },
        footer = {"%nExample:", "  mayday doctor"})
public final class DoctorCommand extends ClientCommand {
    @Override
    int run() {
        JsonArray findings = node.connect().array(new NodeAddress("/api/doctor"));
        show(findings, () -> objects(findings).forEach(this::describe));
        List<String> levels = objects(findings).stream()
                .map(finding -> finding.getString("level"))
                .toList();
        if (levels.contains("problem")) {
            return CommandException.REFUSED;
        }
        return levels.contains("warning") ? CommandException.WARNED : 0;
    }

    private void describe(JsonObject finding) {
        say(String.format(
                "%-8s %s: %s", finding.getString("level"), finding.getString("subject"), finding.getString("text")));
        if (!finding.getString("action").isEmpty()) {
            say("         To do: " + finding.getString("action"));
        }
    }
}
