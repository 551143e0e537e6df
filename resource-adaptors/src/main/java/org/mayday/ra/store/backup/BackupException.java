package org.mayday.ra.store.backup;

/** A backup cannot be restored. The message is for the operator. */
public final class BackupException extends RuntimeException {
    private static final long serialVersionUID = 1;

    BackupException(String cause) {
        super(cause);
    }

    static BackupException tooNew(String what) {
        return new BackupException("the backup has " + what
                + ", which this release does not know; restore it with the release that wrote it");
    }
}
