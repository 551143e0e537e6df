package org.mayday.ra.records;

import io.vertx.core.json.JsonObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.mayday.profiles.rows.NotifiedEvent;
import org.mayday.ra.records.type.CallRecord;

/** Something that has happened to a call. */
public final class CallEvent {
    public final NotifiedEvent kind;
    public final CallRecord record;
    public final Instant time = Instant.now();
    private final @Nullable CallEnd end;

    CallEvent(NotifiedEvent kind, CallRecord record, @Nullable CallEnd end) {
        this.kind = kind;
        this.record = record;
        this.end = end;
    }

    /** The record as the API gives it. Making it is not for a call's thread. */
    public JsonObject recordJson() {
        return RecordJson.of(record)
                .put("endMillis", end == null ? null : end.millis)
                .put("endCause", end == null ? null : end.cause);
    }
}
