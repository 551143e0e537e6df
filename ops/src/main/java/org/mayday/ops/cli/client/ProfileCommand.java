package org.mayday.ops.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mayday.profiles.model.Tables;
import org.mayday.profiles.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mayday profile}, with those of its commands that take no files. */
@Command(
        name = "profile",
        description = "Reads and changes the profile tables.",
        subcommands = {
            ProfileCommand.ListRows.class,
            ProfileCommand.Show.class,
            ProfileCommand.SetRow.class,
            ProfileCommand.Delete.class,
            ImportCommand.class,
            ExportCommand.class,
            CheckCommand.class,
            ProfileCommand.Log.class,
            ProfileCommand.Rollback.class
        })
public final class ProfileCommand {
    private ProfileCommand() {}

    /** For the shell's completion. */
    static final class TableNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Tables.ALL.stream().map(Table::name).iterator();
        }
    }

    @Command(
            name = "list",
            description = "Lists the tables, or the rows of one.",
            footer = {"%nExamples:", "  mayday profile list", "  mayday profile list routes --contains 001-01-1052"})
    static final class ListRows extends ClientCommand {
        @Parameters(
                paramLabel = "TABLE",
                arity = "0..1",
                completionCandidates = TableNames.class,
                description = "${COMPLETION-CANDIDATES}")
        @Nullable
        String table;

        @Option(names = "--contains", paramLabel = "TEXT", description = "Only rows that hold this text.")
        @Nullable
        String contains;

        @Option(names = "--limit", paramLabel = "N", description = "At most so many rows. Default: 1000.")
        int limit = 1000;

        @Override
        int run() {
            if (table == null) {
                JsonArray tables = node.connect().array(new NodeAddress("/api/profiles"));
                show(tables, () -> table(tables, List.of("table", "rows")));
                return 0;
            }
            JsonArray rows =
                    list(NodeAddress.ofTable(table).with("contains", contains).with("limit", limit));
            show(
                    rows,
                    () -> table(
                            rows,
                            rows.isEmpty()
                                    ? List.of("name")
                                    : List.copyOf(rows.getJsonObject(0).fieldNames())));

            return 0;
        }
    }

    @Command(
            name = "show",
            description = "Shows one row.",
            footer = {"%nExamples:", "  mayday profile show pcscf", "  mayday profile show psaps north"})
    static final class Show extends ClientCommand {
        @Parameters(
                index = "0",
                paramLabel = "TABLE",
                completionCandidates = TableNames.class,
                description = "${COMPLETION-CANDIDATES}")
        String table = "";

        @Parameters(index = "1", paramLabel = "NAME", arity = "0..1", description = "The row. Default: default.")
        String name = Table.DEFAULT_ROW;

        @Override
        int run() {
            JsonObject row = node.connect()
                    .array(NodeAddress.ofTable(table).with("name", name))
                    .getJsonObject(0);
            show(
                    row,
                    () -> row.forEach(cell ->
                            say(String.format("%-30s %s", cell.getKey(), Objects.toString(cell.getValue(), ""))
                                    .stripTrailing())));
            return 0;
        }
    }

    @Command(
            name = "set",
            description = "Sets cells of one row, which is made if it is missing.",
            footer = {
                "%nExamples:",
                "  mayday profile set psaps north uri=sip:north@192.0.2.20",
                "  mayday profile set routes rest match=default 'psaps=north south'",
                "  mayday profile set subscribers ada@lab.example password=- < secret"
            })
    static final class SetRow extends ChangeCommand {
        @Parameters(
                index = "0",
                paramLabel = "TABLE",
                completionCandidates = TableNames.class,
                description = "${COMPLETION-CANDIDATES}")
        String table = "";

        @Parameters(index = "1", paramLabel = "NAME", description = "The row.")
        String name = "";

        @Parameters(
                index = "2..*",
                arity = "1..*",
                paramLabel = "COLUMN=VALUE",
                description = "An empty value is the default; - is the next line of stdin.")
        Map<String, String> cells = new LinkedHashMap<>();

        @Option(names = "--new", description = "Refuses a row that exists.")
        boolean onlyNew;

        @Override
        JsonObject change(AdminClient client) {
            if (onlyNew) {
                client.with("If-None-Match", "*");
            }
            Iterator<String> lines = new BufferedReader(new InputStreamReader(System.in, UTF_8))
                    .lines()
                    .iterator();
            JsonObject body = new JsonObject();
            cells.forEach((column, value) -> {
                if (value.equals("-") && !lines.hasNext()) {
                    throw new CommandException(CommandException.REFUSED, "stdin has no line for " + column);
                }
                body.put(column, value.equals("-") ? lines.next() : value);
            });
            return client.send(
                    "PATCH", NodeAddress.ofTable(table).with("name", name).with("dryRun", dryRun), body.encode());
        }
    }

    @Command(
            name = "delete",
            description = "Removes one row.",
            footer = {"%nExample:", "  mayday profile delete routes stadium --dry-run"})
    static final class Delete extends ChangeCommand {
        @Parameters(
                index = "0",
                paramLabel = "TABLE",
                completionCandidates = TableNames.class,
                description = "${COMPLETION-CANDIDATES}")
        String table = "";

        @Parameters(index = "1", paramLabel = "NAME", description = "The row.")
        String name = "";

        @Override
        JsonObject change(AdminClient client) {
            return client.send(
                    "DELETE", NodeAddress.ofTable(table).with("name", name).with("dryRun", dryRun), "");
        }
    }

    @Command(
            name = "log",
            description = "Lists the changes of the tables, newest first.",
            footer = {"%nExample:", "  mayday profile log --limit 5 --json"})
    static final class Log extends ClientCommand {
        @Option(names = "--limit", paramLabel = "N", description = "At most so many. Default: 50.")
        @Nullable
        Integer limit;

        @Override
        int run() {
            JsonArray entries = list(new NodeAddress("/api/changes").with("limit", limit));
            show(
                    entries,
                    () -> objects(entries).forEach(entry -> {
                        say(entry.getLong("id") + "  " + entry.getString("time") + "  " + entry.getString("origin"));
                        objects(entry.getJsonArray("changes"))
                                .forEach(table -> say("    " + ChangeCommand.summary(table)));
                    }));
            return 0;
        }
    }

    @Command(
            name = "rollback",
            description = "Takes one change back, unless a later one has touched its rows.",
            footer = {"%nExample:", "  mayday profile rollback 12 --dry-run"})
    static final class Rollback extends ChangeCommand {
        @Parameters(paramLabel = "NUMBER", description = "The change, as profile log shows it.")
        long id;

        @Override
        JsonObject change(AdminClient client) {
            return client.send(
                    "POST",
                    new NodeAddress("/api/changes/rollback").with("id", id).with("dryRun", dryRun),
                    "");
        }
    }
}
