package org.mayday.ops.lab;

/** A lab peer waited in vain. */
public final class NothingCameException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NothingCameException(String message) {
        super(message);
    }
}
