package org.mayday.ops.node;

import java.io.PrintStream;

/** Ends the process when a thread dies of an {@link Error}, so that its supervisor starts a sound one. */
public final class FatalErrors implements Thread.UncaughtExceptionHandler {
    private final PrintStream log;
    private final Runnable exit;

    FatalErrors(PrintStream log, Runnable exit) {
        this.log = log;
        this.exit = exit;
    }

    /** The exit is a halt: an orderly stop could wait for the dead thread, and the store is safe against a crash. */
    public static void install() {
        Thread.setDefaultUncaughtExceptionHandler(
                new FatalErrors(System.err, () -> Runtime.getRuntime().halt(1)));
    }

    /** The vital threads catch all else, and a pool replaces a thread that has died of it. */
    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
        boolean fatal = failure instanceof Error && !(failure instanceof StackOverflowError);
        try {
            log.println("mayday: the thread " + thread.getName() + " failed"
                    + (fatal ? ", and the node cannot go on" : ""));
            failure.printStackTrace(log);
        } finally {
            if (fatal) {
                exit.run();
            }
        }
    }
}
