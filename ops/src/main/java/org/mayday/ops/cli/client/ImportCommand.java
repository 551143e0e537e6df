package org.mayday.ops.cli.client;

import io.vertx.core.json.JsonObject;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mayday profile import}. */
@Command(
        name = "import",
        description = "Reads files into the tables, in one transaction.",
        footer = {
            "%nExamples:",
            "  mayday profile import psaps.csv routes.xlsx --dry-run",
            "  mayday profile import routes=march.csv --merge",
            "  mayday profile import PsapPolygon.geojson cell_towers.csv.gz --prune",
            "  mayday profile import districts.zip --column name=NAME_2",
            "  mayday profile import sims=keys.csv"
        })
final class ImportCommand extends ChangeCommand {
    @Parameters(paramLabel = "[KIND=]FILE", arity = "1..*", description = FileOptions.FILES)
    List<String> words = new ArrayList<>();

    @Option(names = "--merge", description = "A table keeps the rows that its file lacks.")
    boolean merge;

    @Option(
            names = "--prune",
            description =
                    "Removes the areas that the boundaries lack, and the made routes that the cell lists no longer give.")
    boolean prune;

    @Mixin
    FileOptions reading = new FileOptions();

    @Override
    JsonObject change(AdminClient client) {
        NodeAddress address = new NodeAddress("/api/import")
                .with("dryRun", dryRun)
                .with("merge", merge)
                .with("prune", prune);
        reading.addTo(address);
        String boundary = UUID.randomUUID().toString();
        List<BodyPublisher> parts = new ArrayList<>();
        for (FileOptions.Given file : reading.read(words)) {
            parts.add(BodyPublishers.ofString("--" + boundary + "\r\nContent-Disposition: form-data; name=\""
                    + (file.kind.isEmpty() ? "file" : file.kind) + "\"; filename=\""
                    + file.name.replaceAll("[^\\p{L}\\p{N} ._()-]", "_")
                    + "\"\r\nContent-Type: application/octet-stream\r\n\r\n"));
            parts.add(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(file.bytes)));
            parts.add(BodyPublishers.ofString("\r\n"));
        }
        parts.add(BodyPublishers.ofString("--" + boundary + "--\r\n"));
        BodyPublisher form = BodyPublishers.concat(parts.toArray(BodyPublisher[]::new));
        Supplier<JsonObject> sending =
                () -> client.send("POST", address, "multipart/form-data; boundary=" + boundary, form);
        if (!ProgressBar.hasTerminal()) {
            return sending.get();
        }
        return new ProgressBar(
                        err(),
                        () -> client.object(new NodeAddress("/api/import")).getString("step"))
                .during(sending);
    }
}
