package org.mayday.ra.records;

import org.jspecify.annotations.Nullable;
import org.mayday.ra.records.type.CallRecord;
import org.mayday.ra.records.type.RecordText;

/** The end of a call that was answered. */
final class CallEnd {
    final long id;
    final long millis;
    final String cause;

    /** The record, if it has changed since it was stored. */
    final @Nullable CallRecord amended;

    CallEnd(long id, long millis, String cause, @Nullable CallRecord amended) {
        this.amended = amended;
        this.id = id;
        this.millis = millis;
        this.cause = RecordText.clipped(cause);
    }
}
