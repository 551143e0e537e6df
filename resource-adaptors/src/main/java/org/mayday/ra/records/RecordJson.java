package org.mayday.ra.records;

import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_PREFERRED_IDENTITY;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Imei;
import org.mayday.ims.Position;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ra.records.type.CallAttempt;
import org.mayday.ra.records.type.CallOutcome;
import org.mayday.ra.records.type.CallRecord;
import org.mayday.ra.records.type.Caller;
import org.mayday.ra.records.type.MediaRecord;
import org.mayday.ra.records.type.Routing;

/** A record as it is stored, and as the API gives it. Every {@code ...Millis} counts from the request's arrival. */
final class RecordJson {
    private RecordJson() {}

    static JsonObject of(CallRecord record) {
        Caller caller = record.caller;
        Routing routing = record.routing;
        return new JsonObject()
                .put("id", Long.toString(record.arrival.id))
                .put("time", record.arrival.time().toString())
                .put("callId", caller.callId)
                .put("method", caller.method)
                .put("service", caller.service.toString())
                .put("address", caller.address)
                .put("standing", record.arrival.standing)
                .put("identities", identities(caller))
                .put("numbers", new JsonArray(caller.numbers()))
                .put("imei", caller.imei().map(Imei::toString).orElse(null))
                .put("location", routing.location)
                .put("place", routing.place)
                .put("position", routing.position == null ? null : positionOf(routing.position))
                .put("locations", new JsonArray(routing.known))
                .put("ignored", new JsonArray(routing.ignored))
                .put("route", routing.route)
                .put("match", routing.match == null ? null : routing.match.toString())
                .put("reason", routing.reason)
                .put("callbackOf", routing.callbackOf)
                .put("steps", steps(record))
                .put("bearer", record.media.bearer)
                .put("media", media(record.media))
                .put("attempts", attempts(record))
                .put("psap", record.psap().orElse(null))
                .put(
                        "ringing",
                        new JsonArray(
                                record.outcome() == CallOutcome.TRYING
                                        ? record.alerting.hops
                                        : Collections.emptyList()))
                .put("status", record.status)
                .put("outcome", record.outcome().toString())
                .put("ringingMillis", moment(record.ringingMillis))
                .put("finalMillis", moment(record.finalMillis));
    }

    private static JsonArray identities(Caller caller) {
        JsonArray list = new JsonArray();
        caller.asserted().forEach(uri -> list.add(identity(uri, "network", P_ASSERTED_IDENTITY)));
        caller.preferred().forEach(uri -> list.add(identity(uri, "handset", P_PREFERRED_IDENTITY)));
        caller.from().forEach(uri -> list.add(identity(uri, "handset", FROM)));
        return list;
    }

    private static JsonObject identity(String uri, String source, HeaderName header) {
        return new JsonObject().put("uri", uri).put("source", source).put("header", header.toString());
    }

    private static JsonArray steps(CallRecord record) {
        JsonArray list = new JsonArray();
        record.steps.forEach(
                step -> list.add(new JsonObject().put("step", step.step).put("result", step.result)));
        return list;
    }

    private static @Nullable JsonObject media(MediaRecord media) {
        if (media.fromHandset == null || media.fromPsap == null) {
            return null;
        }
        return new JsonObject().put("fromHandset", stream(media.fromHandset)).put("fromPsap", stream(media.fromPsap));
    }

    private static JsonObject stream(MediaRecord.Stream stream) {
        return new JsonObject().put("codec", stream.codec).put("packets", stream.packets);
    }

    private static JsonArray attempts(CallRecord record) {
        JsonArray list = new JsonArray();
        for (CallAttempt attempt : record.attempts) {
            long start = record.arrival.until(attempt.startedTicks);
            list.add(new JsonObject()
                    .put("psap", attempt.hop)
                    .put("status", attempt.status)
                    .put("result", attempt.result)
                    .put("startMillis", start)
                    .put("endMillis", start + attempt.millis));
        }
        return list;
    }

    private static @Nullable Long moment(long millis) {
        return millis == CallRecord.NEVER ? null : millis;
    }

    private static JsonObject positionOf(Position position) {
        return new JsonObject().put("lat", position.latitude()).put("lon", position.longitude());
    }
}
