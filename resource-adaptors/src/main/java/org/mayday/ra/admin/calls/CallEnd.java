package org.mayday.ra.admin.calls;

/** The end of a call that was answered. */
final class CallEnd {
    final long id;
    final long millis;
    final String cause;

    CallEnd(long id, long millis, String cause) {
        this.id = id;
        this.millis = millis;
        this.cause = Texts.clipped(cause);
    }
}
