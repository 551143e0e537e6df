package org.mayday.ops.cli.client;

import java.io.Console;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** Shows which step of a long import the node has reached. A short one shows nothing. */
final class ProgressBar {
    private static final List<String> STEPS = List.of("sending", "reading", "checking", "comparing", "writing");
    private static final int STEP_WIDTH = 6;
    private static final int REDRAW_MILLIS = 500;

    private final PrintWriter terminal;
    private final Supplier<String> nodeStep;
    private final long started = System.nanoTime();
    private int reached;
    private int drawn;

    ProgressBar(PrintWriter terminal, Supplier<String> nodeStep) {
        this.terminal = terminal;
        this.nodeStep = nodeStep;
    }

    /** From Java 22 on, a console may exist without a terminal, and says so itself. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean hasTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException unknown) {
            return false;
        }
    }

    <T> T during(Supplier<T> work) {
        CompletableFuture<T> outcome = CompletableFuture.supplyAsync(work);
        try {
            while (true) {
                try {
                    return outcome.get(REDRAW_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillWorking) {
                    draw();
                }
            }
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CommandException(CommandException.NO_NODE, "interrupted");
        } finally {
            terminal.print(drawn == 0 ? "" : "\r" + " ".repeat(drawn) + "\r");
            terminal.flush();
        }
    }

    private void draw() {
        reached = Math.max(reached, STEPS.indexOf(step()));
        int done = reached * STEP_WIDTH + STEP_WIDTH / 2;
        long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - started);
        String line = String.format(
                "[%s%s] %-9s %3d s",
                "#".repeat(done), "-".repeat(STEPS.size() * STEP_WIDTH - done), STEPS.get(reached), seconds);
        drawn = line.length();
        terminal.print("\r" + line);
        terminal.flush();
    }

    /** Only the import's own answer tells whether it failed. */
    private String step() {
        try {
            return nodeStep.get();
        } catch (CommandException | RefusedException unanswered) {
            return "";
        }
    }
}
