package org.mayday.profiles.spec;

/** The SLEE could not read or write a profile table. */
public final class ProfileStoreException extends RuntimeException {
    private static final long serialVersionUID = 1;

    ProfileStoreException(String action, Exception cause) {
        super("cannot " + action + ": " + firstLine(cause), cause);
    }

    /** A database's further lines repeat the statement, with its values. */
    private static String firstLine(Exception cause) {
        return cause.toString().split("\\R", 2)[0];
    }
}
