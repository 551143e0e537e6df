package org.mayday.ops.cli.client;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that changes tables. */
abstract class ChangeCommand extends ClientCommand {
    private static final int SHOWN = 20;

    @Option(
            names = {"-n", "--dry-run"},
            description = "Shows what would change, and how many cells would reach another PSAP.")
    boolean dryRun;

    @Option(
            names = "--if-match",
            paramLabel = "TAG",
            description = "Changes nothing unless the tables are still as the dry run with this tag saw them.")
    @Nullable
    String ifMatch;

    /** Returns the node's report. */
    abstract JsonObject change(AdminClient client);

    @Override
    final int run() {
        AdminClient client = node.connect();
        if (ifMatch != null) {
            client.with("If-Match", '"' + ifMatch.replaceAll("\\W", "") + '"');
        }
        JsonObject report = change(client);
        show(report, () -> describe(report));
        return 0;
    }

    private void describe(JsonObject report) {
        List<JsonObject> tables = objects(report.getJsonArray("changes"));
        for (JsonObject table : tables) {
            say(summary(table));
            List<JsonObject> rows = objects(table.getJsonArray("rows"));
            rows.stream()
                    .limit(SHOWN)
                    .forEach(row -> say(String.format(
                            "  %-8s %s  %s",
                            row.getString("change"), row.getString("name"), words(row.getJsonArray("cells"), "; "))));
            more(table.getLong("added") + table.getLong("changed") + table.getLong("removed"), "");
        }
        JsonObject moved = report.getJsonObject("moved");
        if (moved != null) {
            describeMoves(moved);
        }
        JsonArray leftOut = report.getJsonArray("leftOut");
        if (!leftOut.isEmpty()) {
            say("Left out: " + report.getLong("leftOutCount"));
            leftOut.stream().limit(SHOWN).forEach(what -> say("  " + what));
            more(report.getLong("leftOutCount"), "; --json lists them");
        }
        report.getJsonArray("warnings").forEach(warning -> say("Note: " + warning));
        if (tables.isEmpty()) {
            say("The tables are already so.");
        } else {
            Long id = report.getLong("id");
            say(
                    id == null
                            ? "A dry run: nothing was changed. To make just this change, add --if-match "
                                    + report.getString("etag", "").replace("\"", "")
                            : "Done. To take it back: mayday profile rollback " + id);
        }
    }

    private void describeMoves(JsonObject moved) {
        long places = moved.getLong("placesCount", 0L);
        if (places > 0) {
            say("Places that would reach another PSAP: " + places);
            moved.getJsonArray("places").stream().limit(SHOWN).forEach(place -> say("  " + place));
            more(places, "");
        }
        if (places == 0 || moved.getLong("cells") > 0) {
            say("Cells that would reach another PSAP: " + moved.getLong("cells"));
        }
        List<JsonObject> moves = objects(moved.getJsonArray("moves"));
        moves.stream()
                .limit(SHOWN)
                .forEach(move -> say("  " + move.getLong("cells") + " from " + move.getString("from") + " to "
                        + move.getString("to")));
        more(moves.size(), "");
    }

    private void more(long count, String hint) {
        if (count > SHOWN) {
            say("  and " + (count - SHOWN) + " more" + hint);
        }
    }

    static String summary(JsonObject table) {
        return table.getString("table") + ": " + table.getLong("added") + " added, " + table.getLong("changed")
                + " changed, " + table.getLong("removed") + " removed";
    }
}
