package org.mayday.ops.cli.client;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.change.Review;
import org.mayday.profiles.importing.Import;
import org.mayday.profiles.importing.InputFile;
import org.mayday.profiles.model.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mayday profile check}. */
@Command(
        name = "check",
        description = {
            "Checks files, with no node; or with no files, the node's tables.",
            "It warns of overlapping areas, gaps between them, routes that can never match and routes with a single PSAP. The files stand alone, so give routes together with the psaps and areas that they name."
        },
        footer = {"%nExamples:", "  mayday profile check tables/", "  mayday profile check --strict"})
final class CheckCommand extends ClientCommand {
    @Parameters(paramLabel = "[KIND=]FILE", description = FileOptions.FILES)
    List<String> words = new ArrayList<>();

    @Option(names = "--strict", description = "Exits with 4 if there is a warning.")
    boolean strict;

    @Mixin
    FileOptions reading = new FileOptions();

    @Override
    int run() {
        JsonObject result = words.isEmpty() ? node.connect().object(new NodeAddress("/api/check")) : checkFiles();
        JsonArray warnings = result.getJsonArray("warnings");
        show(result, () -> {
            result.getJsonObject("tables", new JsonObject())
                    .forEach(table -> say(table.getKey() + ": " + table.getValue() + " rows"));
            result.getJsonArray("notes", new JsonArray()).forEach(note -> say("Note: " + note));
            result.getJsonArray("leftOut", new JsonArray()).forEach(what -> say("Left out: " + what));
            warnings.forEach(warning -> say("Warning: " + warning));
            say("No errors. Warnings: " + warnings.size());
        });
        return strict && !warnings.isEmpty() ? CommandException.WARNED : 0;
    }

    private JsonObject checkFiles() {
        List<InputFile> files = reading.read(words).stream()
                .map(file -> new InputFile(file.name, file.kind, file.bytes, reading.charset))
                .toList();
        Draft draft = new Draft(Snapshot.EMPTY);
        Import.into(draft, files, reading.options());
        draft.checkApartFromStored();
        JsonObject tables = new JsonObject();
        draft.tables()
                .forEach(table -> tables.put(
                        table.name(), draft.snapshot().rows(table).all().size()));
        return new JsonObject()
                .put("tables", tables)
                .put("notes", new JsonArray(draft.warnings()))
                .put("leftOut", new JsonArray(draft.leftOut()))
                .put("warnings", new JsonArray(Review.warnings(draft.snapshot())));
    }
}
