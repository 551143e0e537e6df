package org.mayday.ops.cli.client;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mayday check}, {@code notify} and {@code missed}. */
public final class WatchCommands {
    private WatchCommands() {}

    /** {@code mayday check}. */
    @Command(
            name = "check",
            description = "Lists the checks; or places the test call of one now, and exits with 1 if it fails.",
            footer = {"%nExamples:", "  mayday profile set checks desk everySeconds=300", "  mayday check desk"})
    public static final class RunCheck extends ClientCommand {
        @Parameters(paramLabel = "NAME", arity = "0..1", description = "A row of the table checks.")
        @Nullable
        String name;

        @Override
        int run() {
            if (name == null) {
                JsonArray checks = list(new NodeAddress("/api/checks"));
                show(checks, () -> table(checks, List.of("name", "state", "passed", "failed")));
                return 0;
            }
            JsonObject run = node.connect().send("POST", new NodeAddress("/api/checks").with("name", name), "");
            show(run, () -> {
                say(
                        run.getBoolean("ok")
                                ? "Passed in " + run.getLong("millis") + " ms."
                                : "Failed: " + run.getString("cause") + ".");
                Stream.of("reason", "attempts")
                        .map(run::getString)
                        .filter(Objects::nonNull)
                        .forEach(this::say);
            });
            return run.getBoolean("ok") ? 0 : CommandException.REFUSED;
        }
    }

    /** {@code mayday notify}. */
    @Command(
            name = "notify",
            description =
                    "Lists the receivers of notifications; or sends one a test, and exits with 1 if it is not taken.",
            footer = {
                "%nExamples:",
                "  mayday profile set notifications gate uri=mailto:gate@site.example",
                "  mayday notify gate"
            })
    public static final class Notify extends ClientCommand {
        @Parameters(paramLabel = "NAME", arity = "0..1", description = "A row of the table notifications.")
        @Nullable
        String name;

        @Override
        int run() {
            if (name == null) {
                JsonArray receivers = list(new NodeAddress("/api/notifications"));
                show(
                        receivers,
                        () -> table(
                                receivers, List.of("name", "state", "waiting", "delivered", "dropped", "lastFailure")));
                return 0;
            }
            JsonObject sent =
                    node.connect().send("POST", new NodeAddress("/api/notifications/test").with("name", name), "");
            show(
                    sent,
                    () -> say(
                            sent.getBoolean("ok")
                                    ? "The receiver took the test."
                                    : "Not delivered: " + sent.getString("cause")));
            return sent.getBoolean("ok") ? 0 : CommandException.REFUSED;
        }
    }

    /** {@code mayday missed}. */
    @Command(
            name = "missed",
            description = "Lists the emergency calls that nobody answered; or marks one as followed up.",
            footer = {"%nExamples:", "  mayday missed", "  mayday missed 3n2ax403e2q6 --note 'rang back, pocket dial'"})
    public static final class Missed extends ClientCommand {
        @Parameters(paramLabel = "CALL-ID", arity = "0..1", description = "The call that has been followed up.")
        @Nullable
        String callId;

        @Option(names = "--note", paramLabel = "TEXT", description = "What came of it.")
        String note = "";

        @Option(names = "--limit", paramLabel = "N", description = "At most so many. Default: 100.")
        @Nullable
        Integer limit;

        @Override
        int run() {
            NodeAddress address = new NodeAddress("/api/calls/missed");
            if (callId == null) {
                JsonArray calls = list(address.with("limit", limit));
                show(calls, () -> table(calls, List.of("time", "numbers", "imei", "location", "outcome", "callId")));
            } else {
                JsonObject done = node.connect()
                        .send(
                                "POST",
                                address.with("callId", callId),
                                new JsonObject().put("note", note).encode());
                show(done, () -> say("Followed up."));
            }
            return 0;
        }
    }
}
