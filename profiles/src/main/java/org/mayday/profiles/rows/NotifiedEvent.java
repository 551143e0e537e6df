package org.mayday.profiles.rows;

import java.util.Locale;

/** What a receiver can be told of. */
public enum NotifiedEvent {
    CALL_STARTED,
    CALL_ANSWERED,
    CALL_ENDED,
    CALL_FAILED,
    ALARM_RAISED,
    ALARM_CLEARED;

    private final String text = name().toLowerCase(Locale.ROOT).replace('_', '.');

    @Override
    public String toString() {
        return text;
    }
}
