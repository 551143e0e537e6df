package org.mayday.ra.notify;

import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.json.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Printable;
import org.mayday.profiles.rows.Notification;
import org.mayday.profiles.rows.NotifiedEvent;
import org.mayday.profiles.table.Rows;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.records.type.RecordText;

/** Brings events to the receivers of the table {@code notifications}. It works on the adaptor's event loop. */
public final class Notifier {
    private static final String UNDELIVERED = "notify.undelivered";
    private static final String DROPPED = "notify.dropped";

    /** A first try that hangs is repeated within five seconds. Later ones allow for a slow receiver. */
    private static final long FIRST_PATIENCE_MILLIS = 3000;

    private static final long LATER_PATIENCE_MILLIS = 15_000;

    private final Context loop;
    private final Supplier<Rows<Notification>> receivers;
    private final Senders senders;
    private final StoredNotices stored;
    private final Alarms alarms;
    private final Map<String, Outbox> outboxes = new HashMap<>();
    private volatile List<JsonObject> states = Collections.emptyList();

    Notifier(
            Context loop,
            Supplier<Rows<Notification>> receivers,
            Senders senders,
            StoredNotices stored,
            Alarms alarms) {
        this.loop = loop;
        this.receivers = receivers;
        this.senders = senders;
        this.stored = stored;
        this.alarms = alarms;
    }

    /** For each receiver, how many notices wait, were delivered and were dropped. Any thread may ask. */
    public List<JsonObject> states() {
        return states;
    }

    /** Sends a test at once and once only, and completes with why it failed, or with nothing. Any thread may ask. */
    public CompletableFuture<Optional<String>> test(Notification receiver) {
        CompletableFuture<Optional<String>> outcome = new CompletableFuture<>();
        EventNotice notice = EventNotice.of(EventNotice.TEST, Instant.now(), "", new JsonObject());
        loop.runOnContext(turn -> send(receiver, notice, LATER_PATIENCE_MILLIS)
                .onComplete(sent ->
                        outcome.complete(Optional.ofNullable(sent.cause()).map(Notifier::describe))));
        return outcome;
    }

    void resume(String receiver, EventNotice notice) {
        outbox(receiver).addOld(notice);
    }

    /** The notice is made only if somebody wants it. */
    void tell(NotifiedEvent event, Optional<String> route, Supplier<EventNotice> making) {
        EventNotice notice = null;
        for (Notification receiver : receivers.get().all()) {
            if (receiver.wants(event, route)) {
                notice = notice == null ? making.get() : notice;
                Outbox outbox = outbox(receiver.name());
                stored.add(receiver.name(), notice);
                outbox.add(notice);
                pump(receiver.name(), outbox);
            }
        }
    }

    /** For several times a second: retries what is due, and brings the alarms and the states up to date. */
    void review() {
        Rows<Notification> rows = receivers.get();
        for (String name : new ArrayList<>(outboxes.keySet())) {
            if (!rows.find(name).isPresent()) {
                outboxes.remove(name).discard();
                alarms.clear(UNDELIVERED, name);
            }
        }
        states = rows.all().stream().map(Notification::name).map(this::review).collect(Collectors.toList());
    }

    private JsonObject review(String name) {
        Outbox outbox = outbox(name);
        pump(name, outbox);
        if (outbox.isAway()) {
            alarms.raise(
                    UNDELIVERED,
                    name,
                    "the receiver " + name + " takes no notifications: " + outbox.lastFailure,
                    "they wait for up to a day",
                    "check the receiver, and its row in notifications");
        } else {
            alarms.clear(UNDELIVERED, name);
        }
        if (outbox.size() >= Outbox.CAPACITY) {
            alarms.raiseTransient(
                    DROPPED,
                    name,
                    Outbox.CAPACITY + " notifications wait for " + name,
                    "the oldest are dropped",
                    "check the receiver");
        }
        return new JsonObject()
                .put("name", name)
                .put("state", outbox.isAway() ? "down" : outbox.delivered > 0 ? "up" : "unknown")
                .put("waiting", outbox.size())
                .put("delivered", outbox.delivered)
                .put("dropped", outbox.dropped)
                .put("lastFailure", outbox.lastFailure);
    }

    private Outbox outbox(String name) {
        return outboxes.computeIfAbsent(name, first -> new Outbox(notice -> stored.remove(name, notice)));
    }

    private void pump(String name, Outbox outbox) {
        Optional<Notification> receiver = receivers.get().find(name).filter(any -> outbox.equals(outboxes.get(name)));
        while (receiver.isPresent()) {
            EventNotice notice = outbox.next(System.currentTimeMillis()).orElse(null);
            if (notice == null) {
                return;
            }
            // In a later turn, so that failures which come at once do not nest.
            send(receiver.get(), notice, outbox.isRetry(notice) ? LATER_PATIENCE_MILLIS : FIRST_PATIENCE_MILLIS)
                    .onComplete(sent -> loop.runOnContext(turn -> conclude(name, outbox, notice, sent.cause())));
        }
    }

    private void conclude(String name, Outbox outbox, EventNotice notice, @Nullable Throwable failure) {
        if (failure == null) {
            outbox.succeeded(notice);
        } else {
            outbox.failed(notice, describe(failure), System.currentTimeMillis());
        }
        pump(name, outbox);
    }

    private Future<?> send(Notification receiver, EventNotice notice, long patienceMillis) {
        return Future.succeededFuture().compose(nothing -> senders.send(receiver, notice, patienceMillis));
    }

    private static String describe(Throwable failure) {
        String text = Objects.toString(failure.getMessage(), failure.getClass().getSimpleName());
        return Printable.of(RecordText.clipped(text));
    }
}
