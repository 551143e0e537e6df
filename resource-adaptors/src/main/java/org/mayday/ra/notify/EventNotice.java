package org.mayday.ra.notify;

import io.vertx.core.json.JsonObject;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;

/** One event, as its receivers get it. */
final class EventNotice {
    static final String TEST = "test";

    final String id;
    final long madeMillis;

    /** The call or alarm that it is about. The notices of one subject are first tried in order. */
    final String subject;

    /** The body of a webhook. */
    final String json;

    EventNotice(String id, long madeMillis, String subject, String json) {
        this.id = id;
        this.madeMillis = madeMillis;
        this.subject = subject;
        this.json = json;
    }

    /** {@code about} has the call or the alarm. */
    static EventNotice of(String event, Instant time, String subject, JsonObject about) {
        ThreadLocalRandom random = ThreadLocalRandom.current();
        String id = new UUID(random.nextLong(), random.nextLong()).toString();
        JsonObject body = new JsonObject().put("event", event).put("id", id).put("time", time.toString());
        return new EventNotice(
                id, time.toEpochMilli(), subject, body.mergeIn(about).encode());
    }
}
