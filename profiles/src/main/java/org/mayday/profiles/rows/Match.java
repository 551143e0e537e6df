package org.mayday.profiles.rows;

import java.util.Locale;

/** The kinds of location that a route can be for, the most precise first. */
public enum Match {
    AREA,
    CIVIC,
    LINE,
    WLAN,
    ECGI,
    NCGI,
    CGI,
    TAI,
    PLMN,
    DEFAULT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
