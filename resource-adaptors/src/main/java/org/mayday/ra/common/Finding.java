package org.mayday.ra.common;

/** One result of {@code mayday doctor}. */
public final class Finding {
    /** How it stands. */
    public enum Level {
        OK,
        WARNING,
        PROBLEM
    }

    public final Level level;
    public final String subject;
    public final String text;

    /** What to change; empty if all is well. */
    public final String action;

    private Finding(Level level, String subject, String text, String action) {
        this.level = level;
        this.subject = subject;
        this.text = text;
        this.action = action;
    }

    public static Finding ok(String subject, String text) {
        return new Finding(Level.OK, subject, text, "");
    }

    public static Finding warning(String subject, String text, String action) {
        return new Finding(Level.WARNING, subject, text, action);
    }

    public static Finding problem(String subject, String text, String action) {
        return new Finding(Level.PROBLEM, subject, text, action);
    }
}
