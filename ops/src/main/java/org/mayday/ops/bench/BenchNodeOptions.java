package org.mayday.ops.bench;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The node that a benchmark starts. */
final class BenchNodeOptions {
    @Option(names = "--cells", description = "Cell routes in Mayday's table.")
    int cells = 100_000;

    @Option(names = "--with", paramLabel = "FEATURE", split = ",", description = "Any of ${COMPLETION-CANDIDATES}.")
    Set<NodeFeature> features = EnumSet.noneOf(NodeFeature.class);

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A setting of the node, such as store.url.")
    Map<String, String> settings = new HashMap<>();

    @Option(
            names = "--restcomm",
            paramLabel = "DIR",
            description = "An installation of Restcomm JAIN SLEE, in place of the embedded container.")
    @Nullable
    Path restcomm;
}
