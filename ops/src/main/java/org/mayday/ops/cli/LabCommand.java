package org.mayday.ops.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.Role;
import org.mayday.ops.cli.client.NodeOptions;
import org.mayday.ops.cli.client.RunningNodes;
import org.mayday.ops.demo.Demo;
import org.mayday.ops.demo.DemoNetwork;
import org.mayday.ops.node.StartException;
import org.mayday.settings.NodeSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The demo's network, kept up for a browser and the other commands. */
@Command(
        name = "lab",
        description = "As demo, but stays up with the console open to a browser.",
        footer = {"%nExample:", "  mayday lab        # then, in another terminal: mayday status"})
public final class LabCommand implements Callable<Integer> {
    @Spec
    @Nullable
    CommandSpec command;

    @Override
    public Integer call() throws StartException, IOException, InterruptedException {
        PrintWriter out = Objects.requireNonNull(command).commandLine().getOut();
        DemoNetwork network = new DemoNetwork();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> close(network), "mayday-stop"));
        Demo.run(network, out);
        network.stopWatching();
        NodeSettings settings = network.settings();
        RunningNodes.ofThisUser().announce(settings.dataDir());
        // The lab's token is made for this run. A browser sends no fragment, and the console removes it at once.
        String token = Files.readString(settings.adminTokenFile()).strip();
        out.printf("%nThe console:  %s/#token=%s%n", NodeOptions.addressOf(settings), token);
        out.printf(
                "The P-CSCF:   %s, for mayday call%n",
                IpLiteral.withPort(settings.listen(Role.PCSCF).get(0)));
        out.printf("The commands status, route, calls and profile find this node. Ctrl-C stops it.%n");
        out.flush();
        Thread.currentThread().join();
        return 0;
    }

    private static void close(DemoNetwork network) {
        try {
            network.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
