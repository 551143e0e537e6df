package org.mayday.ra.config;

import java.util.Locale;

/** How far the change that the node is working on has come. */
public enum ChangeStep {
    IDLE,
    READING,
    CHECKING,
    COMPARING,
    WRITING;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
