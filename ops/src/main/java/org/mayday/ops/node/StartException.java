package org.mayday.ops.node;

import org.jspecify.annotations.Nullable;

/** A node could not start. The message is one line, for the operator. */
public final class StartException extends Exception {
    private static final long serialVersionUID = 1L;

    StartException(@Nullable String message, @Nullable Throwable cause) {
        super(String.valueOf(message).replaceAll("\\s*\\p{Cntrl}+\\s*", " "), cause);
    }
}
