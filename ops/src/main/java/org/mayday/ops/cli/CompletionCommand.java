package org.mayday.ops.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code mayday completion}. */
@Command(
        name = "completion",
        description = "Prints the completion script for bash and zsh.",
        footer = {"%nExample:", "  source <(mayday completion)"})
public final class CompletionCommand implements Runnable {
    @Spec
    @Nullable
    CommandSpec command;

    @Override
    public void run() {
        CommandLine root = Objects.requireNonNull(command).root().commandLine();
        root.getOut().println(AutoComplete.bash("mayday", root));
        root.getOut().flush();
    }
}
