package org.mayday.ra.notify;

import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.dns.AddressResolverOptions;
import io.vertx.core.json.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Notification;
import org.mayday.ra.common.AdaptorLink;
import org.mayday.ra.common.AdaptorStatus;
import org.mayday.ra.common.SmallVertx;
import org.mayday.ra.config.ConfigTables;
import org.mayday.ra.notify.check.Checks;
import org.mayday.ra.notify.sip.TextMessages;
import org.mayday.ra.records.CallAnnouncer;
import org.mayday.ra.records.CallEvent;
import org.mayday.ra.records.Recording;
import org.mayday.ra.store.jdbc.Database;
import org.mayday.settings.NodeSettings;

/** The notifications and checks of one activation of the adaptor. They have threads of their own. */
public final class Watching implements AutoCloseable {
    private static final String UNWRITABLE = "notify.unwritable";
    private static final int MOST_EVENTS = 10_000;
    private static final long EVENT_MILLIS = 125;
    private static final long REVIEW_MILLIS = 250;
    private static final int STOP_SECONDS = 5;

    public final Notifier notifier;
    public final Checks checks;

    private final AdaptorLink<ConfigTables> config = new AdaptorLink<>(ConfigTables.class);
    private final AdaptorLink<Recording> records = new AdaptorLink<>(Recording.class);
    private final BlockingQueue<CallEvent> events = new ArrayBlockingQueue<>(MOST_EVENTS);
    private final AtomicBoolean overflowed = new AtomicBoolean();
    private final AdaptorStatus alarms;
    private final StoredNotices stored;
    private final Vertx vertx;
    private final Context loop;
    private final ScheduledExecutorService disk =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "mayday-notices"));

    @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
    Watching(NodeSettings settings, AdaptorStatus alarms) {
        this.alarms = alarms;
        stored = new StoredNotices(settings);
        List<Map.Entry<String, EventNotice>> left = stored.load();
        AddressResolverOptions dns = new AddressResolverOptions();
        settings.dnsServers()
                .forEach(server -> dns.addServer(server.getAddress().getHostAddress() + ":" + server.getPort()));
        vertx = Vertx.vertx(SmallVertx.options().setAddressResolverOptions(dns));
        loop = vertx.getOrCreateContext();
        Supplier<Snapshot> tables = () -> config.get().snapshot();
        Senders senders = new Senders(vertx, settings, new TextMessages(vertx, settings, tables));
        notifier = new Notifier(loop, () -> tables.get().rows(Notification.TABLE), senders, stored, alarms);
        checks = new Checks(loop, settings, tables, alarms);
        loop.runOnContext(turn -> {
            left.forEach(each -> notifier.resume(each.getKey(), each.getValue()));
            startTimers();
        });
        disk.scheduleWithFixedDelay(
                alarms.guarded("the storing of notifications", () -> store(false)),
                REVIEW_MILLIS,
                REVIEW_MILLIS,
                TimeUnit.MILLISECONDS);
    }

    private void startTimers() {
        AlarmWatch alarmWatch = new AlarmWatch(notifier);
        every(EVENT_MILLIS, alarms.guarded("the notifying of calls", this::takeEvents));
        every(
                REVIEW_MILLIS,
                alarms.guarded("the retrying of notifications", notifier::review),
                alarms.guarded("the notifying of alarms", alarmWatch::look),
                alarms.guarded("the checks", checks::review));
    }

    /** A SLEE activates its entities in any order. */
    private void every(long millis, Runnable... tasks) {
        vertx.setPeriodic(millis, timer -> {
            if (config.find().isPresent() && records.find().isPresent()) {
                Arrays.asList(tasks).forEach(Runnable::run);
            }
        });
    }

    private void takeEvents() {
        CallAnnouncer source = records.get().events;
        source.listen(this::offer);
        source.announceOverdue();
        for (int left = events.size(); left > 0; left--) {
            CallEvent event = events.remove();
            if (event.record.isCheck()) {
                checks.heardOf(event.record);
            } else {
                notifier.tell(
                        event.kind,
                        event.record.routing.route(),
                        () -> EventNotice.of(
                                event.kind.toString(),
                                event.time,
                                event.record.caller.callId,
                                new JsonObject().put("call", event.recordJson())));
            }
        }
        if (overflowed.getAndSet(false)) {
            alarms.raiseTransient(
                    "notify.dropped",
                    "events",
                    "calls came faster than they could be notified",
                    "receivers have not heard of some",
                    "give the node more CPU");
        }
    }

    private void offer(CallEvent event) {
        if (!events.offer(event)) {
            overflowed.set(true);
        }
    }

    private void store(boolean all) {
        try {
            stored.write(all);
            alarms.clear(UNWRITABLE, "notices");
        } catch (Database.UnavailableException failure) {
            alarms.raise(
                    UNWRITABLE,
                    "notices",
                    String.valueOf(failure.getMessage()),
                    "notifications are sent, but those that wait would not survive a restart",
                    "check the database and its disk");
        }
    }

    /** What has not been delivered is stored for the next start. */
    @Override
    public void close() {
        CompletableFuture.runAsync(
                        alarms.guarded(
                                "the last notifications", () -> records.find().ifPresent(any -> takeEvents())),
                        task -> loop.runOnContext(turn -> task.run()))
                .join();
        SmallVertx.close(vertx);
        disk.execute(() -> {
            store(true);
            stored.close();
        });
        disk.shutdown();
        try {
            disk.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
