package org.mayday.ops.cli.client;

/** A command cannot do what was asked. The message is for the operator. */
public final class CommandException extends RuntimeException {
    /** The exit code of a request that the node, or a check, refused. */
    public static final int REFUSED = 1;

    /** The exit code when no node was found, or it did not take the token. */
    public static final int NO_NODE = 3;

    /** The exit code of a node with alarms, or of tables with warnings under {@code --strict}. */
    public static final int WARNED = 4;

    private static final long serialVersionUID = 1L;

    private final int exitCode;

    CommandException(int exitCode, String message) {
        super(message);
        this.exitCode = exitCode;
    }

    public int exitCode() {
        return exitCode;
    }
}
