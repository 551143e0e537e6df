package org.mayday.ops;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.List;
import org.mayday.ops.bench.BenchCommand;
import org.mayday.ops.cli.CallCommand;
import org.mayday.ops.cli.CompletionCommand;
import org.mayday.ops.cli.DemoCommand;
import org.mayday.ops.cli.LabCommand;
import org.mayday.ops.cli.RestoreCommand;
import org.mayday.ops.cli.RunCommand;
import org.mayday.ops.cli.client.BackupCommand;
import org.mayday.ops.cli.client.CallsCommand;
import org.mayday.ops.cli.client.DoctorCommand;
import org.mayday.ops.cli.client.ProfileCommand;
import org.mayday.ops.cli.client.RouteCommand;
import org.mayday.ops.cli.client.StatusCommand;
import org.mayday.ops.cli.client.WatchCommands;
import org.mayday.ops.node.StartException;
import org.mayday.settings.InvalidSettingException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The {@code mayday} command. */
@Command(
        name = "mayday",
        versionProvider = Version.class,
        description = "The emergency-call core of an IMS network.",
        footer = {
            "%nExamples:",
            "  mayday demo",
            "  mayday run --data /var/lib/mayday --profiles tables",
            "  mayday profile import --help",
            "%nExit codes: 0 done, 1 refused or failed, 2 bad arguments, 3 no node,",
            "4 alarms or warnings."
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the release.")
    boolean version;

    private Main() {}

    public static void main(String[] arguments) {

        boolean startsNode = arguments.length > 0 && arguments[0].equals("run");
        // Reading all the commands would add a sixth of a second to a node's start.
        CommandLine command = startsNode ? commandLine(List.of(RunCommand.class)) : commandLine();
        // An exported table is UTF-8, whatever the locale.
        System.exit(command.setOut(new PrintWriter(System.out, true, UTF_8)).execute(arguments));
    }

    public static CommandLine commandLine() {
        return commandLine(List.of(
                DemoCommand.class,
                LabCommand.class,
                RunCommand.class,
                StatusCommand.class,
                DoctorCommand.class,
                RouteCommand.class,
                ProfileCommand.class,
                CallsCommand.class,
                WatchCommands.Missed.class,
                WatchCommands.RunCheck.class,
                WatchCommands.Notify.class,
                BackupCommand.class,
                RestoreCommand.class,
                CallCommand.class,
                BenchCommand.class,
                CompletionCommand.class));
    }

    private static CommandLine commandLine(List<Class<?>> commands) {
        CommandLine root = new CommandLine(new Main());
        commands.forEach(root::addSubcommand);
        return root.setExpandAtFiles(false).setExecutionExceptionHandler(Main::report);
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
