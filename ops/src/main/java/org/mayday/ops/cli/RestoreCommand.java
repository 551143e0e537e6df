package org.mayday.ops.cli;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mayday.ops.cli.client.CommandException;
import org.mayday.ops.node.DataFolder;
import org.mayday.ops.node.StartException;
import org.mayday.ra.store.backup.BackupException;
import org.mayday.ra.store.backup.BackupFile;
import org.mayday.ra.store.backup.Restore;
import org.mayday.ra.store.jdbc.Database;
import org.mayday.settings.NodeSettings;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mayday restore}. */
@Command(
        name = "restore",
        description = "Fills an empty store, H2 or PostgreSQL, from a backup. No node may be running on it.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  mayday restore mayday.backup --data /var/lib/mayday",
            "  mayday restore mayday.backup --config /etc/mayday/mayday.properties"
        })
public final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "What mayday backup wrote.")
    Path file = Path.of("");

    @Option(names = "--data", paramLabel = "DIR", description = "The node's data folder; made if missing.")
    @Nullable
    Path data;

    @Option(names = "--config", paramLabel = "FILE", description = "The node's settings, for data.dir and store.url.")
    @Nullable
    Path config;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A setting; it overrides the file's.")
    Map<String, String> overrides = new LinkedHashMap<>();

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    @SuppressWarnings("try") // The folder is only held.
    public Integer call() throws StartException {
        CommandLine command = Objects.requireNonNull(spec).commandLine();
        if (data != null) {
            overrides.put("data.dir", data.toAbsolutePath().toString());
        }
        NodeSettings settings = config == null
                ? NodeSettings.of(overrides)
                : NodeSettings.read(config).with(overrides);
        try {
            BackupFile.verify(file);
            try (DataFolder held = DataFolder.claim(settings.dataDir())) {
                Restore done = Restore.from(file, settings);
                command.getOut()
                        .println("Restored the tables, the registrations, " + done.changes() + " changes and "
                                + done.calls() + " call records. Start the node"
                                + (done.needsKey() ? " with the store.keyFile that the backup was made with." : "."));
            }
            return 0;
        } catch (BackupException | Database.UnavailableException | IOException failure) {
            String cause = failure instanceof NoSuchFileException ? "there is no such file" : failure.getMessage();
            command.getErr().println("mayday: " + file + " was not restored: " + cause);
            return CommandException.REFUSED;
        }
    }
}
