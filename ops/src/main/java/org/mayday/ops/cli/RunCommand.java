package org.mayday.ops.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mayday.ops.cli.client.RunningNodes;
import org.mayday.ops.node.FatalErrors;
import org.mayday.ops.node.Node;
import org.mayday.ops.node.StartException;
import org.mayday.settings.NodeSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs a node until the process is told to stop. */
@Command(
        name = "run",
        description = "Runs a node in the foreground.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  mayday run --profiles tables",
            "  mayday run --config mayday.properties --set pcscf.listen=192.0.2.10:5060"
        })
public final class RunCommand implements Callable<Integer> {
    @Option(names = "--config", paramLabel = "FILE", description = "A properties file of node settings.")
    @Nullable
    Path config;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A setting; it overrides the file's.")
    Map<String, String> overrides = new LinkedHashMap<>();

    @Option(names = "--data", paramLabel = "DIR", description = "Holds all that the node stores; made if missing.")
    @Nullable
    Path data;

    @Option(
            names = "--profiles",
            paramLabel = "DIR",
            description = "<table>.csv files, which fill the tables that are still empty.")
    @Nullable
    Path profiles;

    @Override
    public Integer call() throws StartException, InterruptedException {
        NodeSettings settings = settings();
        FatalErrors.install();
        Node node = Node.start(settings);
        RunningNodes.ofThisUser().announce(settings.dataDir());
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(node), "mayday-stop"));
        Thread.currentThread().join();
        return 0;
    }

    private static void stop(Node node) {
        node.drain();
        node.close();
    }

    NodeSettings settings() {
        Map<String, String> given = new LinkedHashMap<>(overrides);
        if (data != null) {
            given.put("data.dir", data.toAbsolutePath().toString());
        }
        if (profiles != null) {
            given.put("profiles.dir", profiles.toAbsolutePath().toString());
        }
        return config == null
                ? NodeSettings.of(given)
                : NodeSettings.read(config).with(given);
    }
}
