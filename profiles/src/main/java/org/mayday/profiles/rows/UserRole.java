package org.mayday.profiles.rows;

import java.util.Locale;

/** What a user may do. Each role includes those before it. */
public enum UserRole {
    /** Reads. */
    VIEWER,
    /** Releases and follows up calls, runs checks and tries notifications. */
    OPERATOR,
    /** Changes tables and takes backups. */
    ADMIN;

    public boolean includes(UserRole other) {
        return compareTo(other) >= 0;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
