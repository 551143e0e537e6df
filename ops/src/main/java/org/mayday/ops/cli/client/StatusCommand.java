package org.mayday.ops.cli.client;

import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** {@code mayday status}. */
@Command(
        name = "status",
        description = {
            "Shows roles, peers, PSAPs, alarms and counts.",
            "Exits with 1 if the node takes no calls, and with 4 if it has alarms."
        },
        footer = {
            "%nExamples:",
            "  mayday status",
            "  mayday status --url https://mayday.example:8080 --token-file token --json"
        })
public final class StatusCommand extends ClientCommand {
    @Override
    int run() {
        JsonObject status = node.connect().object(new NodeAddress("/api/status"));
        show(status, () -> describe(status));
        if (status.containsKey("cause")) {
            return CommandException.REFUSED;
        }
        return status.getJsonArray("alarms").isEmpty() ? 0 : CommandException.WARNED;
    }

    private void describe(JsonObject status) {
        say(
                status.containsKey("cause")
                        ? "The node takes no calls: " + status.getString("cause")
                        : "The node takes calls.");
        say("Calls since " + status.getString("started") + ": " + counts(status.getJsonObject("calls")));
        say("Rows: " + counts(status.getJsonObject("tables")));
        say("");
        table(status.getJsonArray("roles"), List.of("role", "state", "listen"));
        say("");
        table(status.getJsonArray("peers"), List.of("kind", "name", "state", "address"));
        for (JsonObject alarm : objects(status.getJsonArray("alarms"))) {
            say("");
            say("Alarm " + alarm.getString("type") + " since " + alarm.getString("since"));
            Stream.of("cause", "effect", "action")
                    .forEach(part -> say(String.format("  %-7s %s", part + ":", alarm.getString(part))));
        }
    }

    private static String counts(JsonObject counts) {
        return counts.stream()
                .map(count -> count.getKey() + " " + count.getValue())
                .collect(Collectors.joining(", "));
    }
}
