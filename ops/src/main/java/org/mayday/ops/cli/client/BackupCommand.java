package org.mayday.ops.cli.client;

import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.mayday.ra.store.backup.BackupException;
import org.mayday.ra.store.backup.BackupFile;
import org.mayday.settings.PrivateFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code mayday backup}. */
@Command(
        name = "backup",
        description = "Writes all that a running node stores to a file that only its owner can read. It holds secrets.",
        footer = {"%nExample:", "  mayday backup /var/backups/mayday.backup"})
public final class BackupCommand extends ClientCommand {
    @Parameters(paramLabel = "FILE", description = "An earlier file of that name is replaced only by a whole backup.")
    Path file = Path.of("");

    @Override
    int run() {
        AdminClient client = node.connect();
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new CommandException(CommandException.REFUSED, file + " is a folder or a device; name a file");
            }
            PrivateFiles.write(file, draft -> {
                client.download(new NodeAddress("/api/backup"), draft);
                BackupFile.verify(draft);
            });
            JsonObject written = new JsonObject().put("file", file.toString()).put("bytes", Files.size(file));
            show(written, () -> say("Wrote " + file + ", " + written.getLong("bytes") + " bytes."));
            return 0;
        } catch (IOException | BackupException failure) {
            throw new CommandException(CommandException.REFUSED, "no backup was written to " + file + ": " + failure);
        }
    }
}
