package org.mayday.ra.config;

/** The tables cannot be changed now, but can be later. */
public final class ConfigBusyException extends RuntimeException {
    private static final long serialVersionUID = 1;

    ConfigBusyException(String cause) {
        super(cause, null, false, false);
    }
}
