package org.mayday.settings;

/** A node cannot start with its settings. The message is one line that names the key, and never holds a secret. */
public final class InvalidSettingException extends RuntimeException {
    private static final long serialVersionUID = 1;

    InvalidSettingException(String message) {
        super(message.replaceAll("\\p{Cntrl}", " "));
    }
}
