package org.mayday.ops.cli.client;

import io.vertx.core.json.JsonArray;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code mayday calls}. */
@Command(
        name = "calls",
        description = "Searches the call records, newest first.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  mayday calls --number 01701234567 --json",
            "  mayday calls --from 2026-03-01 --to 2026-04-01 --csv > march.csv"
        })
public final class CallsCommand extends ClientCommand {
    @Option(names = "--from", paramLabel = "TIME", description = "Such as 2026-03-01T14:30:00+01:00, or a date in UTC.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "TIME", description = "Only calls before this time.")
    @Nullable
    String to;

    @Option(names = "--number", paramLabel = "DIGITS", description = "The caller's number, or its end.")
    @Nullable
    String number;

    @Option(names = "--imei", paramLabel = "IMEI", description = "The caller's equipment.")
    @Nullable
    String imei;

    @Option(names = "--call-id", paramLabel = "ID", description = "The SIP Call-ID.")
    @Nullable
    String callId;

    @Option(names = "--limit", paramLabel = "N", description = "At most so many. Default: 100, or all as CSV.")
    @Nullable
    Integer limit;

    @Option(names = "--csv", description = "Prints every field as CSV.")
    boolean csv;

    @Override
    int run() {
        NodeAddress search = new NodeAddress("/api/calls")
                .with("from", from)
                .with("to", to)
                .with("number", number)
                .with("imei", imei)
                .with("callId", callId)
                .with("limit", limit);
        if (csv) {
            node.connect().download(search, out());
        } else {
            JsonArray records = list(search);
            show(
                    records,
                    () -> table(
                            records,
                            List.of("time", "numbers", "imei", "location", "route", "psap", "outcome", "callId")));
        }
        return 0;
    }
}
