package org.mayday.ra.records;

import org.mayday.ra.records.type.RecordText;

/** The end of a call that was answered. */
final class CallEnd {
    final long id;
    final long millis;
    final String cause;

    CallEnd(long id, long millis, String cause) {
        this.id = id;
        this.millis = millis;
        this.cause = RecordText.clipped(cause);
    }
}
