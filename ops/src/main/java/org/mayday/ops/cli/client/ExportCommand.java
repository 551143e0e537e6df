package org.mayday.ops.cli.client;

import io.vertx.core.json.JsonArray;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mayday profile export}. */
@Command(
        name = "export",
        description = "Writes tables as CSV that imports unchanged. Secrets are left out.",
        footer = {"%nExamples:", "  mayday profile export routes > routes.csv", "  mayday profile export --to backup"})
final class ExportCommand extends ClientCommand {
    @Parameters(
            paramLabel = "TABLE",
            completionCandidates = ProfileCommand.TableNames.class,
            description = "One table; or with --to, any number. Default: all that have rows.")
    List<String> tables = new ArrayList<>();

    @Option(names = "--to", paramLabel = "DIR", description = "Writes <table>.csv files there.")
    @Nullable
    Path folder;

    @Override
    int run() {
        if (folder == null && tables.size() != 1) {
            throw new CommandException(picocli.CommandLine.ExitCode.USAGE, "name one table, or a folder with --to");
        }
        AdminClient client = node.connect();
        if (folder != null) {
            writeFiles(client, folder);
        } else if (json) {
            show(client.array(NodeAddress.ofTable(tables.get(0))), () -> {});
        } else {
            client.download(NodeAddress.ofTable(tables.get(0)), out());
        }
        return 0;
    }

    private void writeFiles(AdminClient client, Path to) {
        List<String> names = !tables.isEmpty()
                ? tables
                : objects(client.array(new NodeAddress("/api/profiles"))).stream()
                        .filter(table -> table.getInteger("rows") > 0
                                || Files.exists(to.resolve(table.getString("table") + ".csv")))
                        .map(table -> table.getString("table"))
                        .toList();
        JsonArray written = new JsonArray();
        for (String name : names) {
            try {
                written.add(write(client, name, to).toString());
            } catch (IOException failure) {
                throw new CommandException(CommandException.REFUSED, "cannot write to " + to + ": " + failure);
            }
        }
        show(written, () -> written.forEach(file -> say(file.toString())));
    }

    /** An earlier export is replaced only by a whole one. */
    private static Path write(AdminClient client, String table, Path to) throws IOException {
        Path draft = Files.createTempFile(Files.createDirectories(to), ".export", null);
        try {
            try (Writer file = Files.newBufferedWriter(draft)) {
                client.download(NodeAddress.ofTable(table), file);
            }
            return Files.move(draft, to.resolve(table + ".csv"), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
