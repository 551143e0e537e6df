package org.mayday.ops.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mayday.ops.demo.Demo;
import org.mayday.ops.demo.DemoNetwork;
import org.mayday.ops.node.StartException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Shows real calls through a node of its own. */
@Command(
        name = "demo",
        description =
                "Places calls through a node, a lab PCRF and PSAPs on loopback, and shows why each went where it did.")
public final class DemoCommand implements Callable<Integer> {
    @Spec
    @Nullable
    CommandSpec command;

    @Override
    public Integer call() throws StartException, IOException {
        PrintWriter out = Objects.requireNonNull(command).commandLine().getOut();
        out.println("Deploying the unit in the embedded SLEE, beside a lab PCRF and four PSAPs on loopback...");
        out.flush();
        try (DemoNetwork network = new DemoNetwork()) {
            return Demo.run(network, out) ? ExitCode.OK : ExitCode.SOFTWARE;
        }
    }
}
