package org.mayday.ops;

import org.mayday.settings.InvalidSettingException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The {@code mayday} command. */
@Command(
        name = "mayday",
        description = "The emergency-call core of an IMS network.",
        subcommands = {DemoCommand.class, RunCommand.class, CallCommand.class})
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    public static CommandLine commandLine() {
        return new CommandLine(new Main()).setExpandAtFiles(false).setExecutionExceptionHandler(Main::report);
    }

    /** What the user can mend gets one line; anything else is a fault of ours, and keeps its stack trace. */
    private static int report(Exception failure, CommandLine command, ParseResult parsed) throws Exception {
        if (!(failure instanceof StartException || failure instanceof InvalidSettingException)) {
            throw failure;
        }
        command.getErr().println("mayday: " + failure.getMessage());
        return CommandLine.ExitCode.SOFTWARE;
    }
}
