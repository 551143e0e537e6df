package org.mayday.ra.store;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import javax.slee.resource.FireableEventType;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Initializer;
import org.mayday.ra.common.OneShotResourceAdaptor;
import org.mayday.ra.store.jdbc.Database;
import org.mayday.ra.store.type.Commit;
import org.mayday.ra.store.type.Committed;
import org.mayday.ra.store.type.RecordKind;
import org.mayday.ra.store.type.Store;
import org.mayday.settings.NodeSettings;

/** The node's registrations and its signing key, in the database that {@code store.url} names. */
public final class StoreResourceAdaptor extends OneShotResourceAdaptor implements Store {
    private static final String UNWRITABLE = "store.unwritable";
    private static final String FULL = "store.full";

    /** The other half is for the tables and the calls. */
    private static final long MOST_OCTETS = Runtime.getRuntime().maxMemory() / 2;

    private FireableEventType committed;

    private byte[] signingKey;
    private boolean shared;
    private Records records;
    private @Nullable WriteBehind writer;
    private @Nullable ScheduledExecutorService housekeeping;

    @Override
    @Initializer
    public void raActive() {
        NodeSettings settings = NodeSettings.fromSystemProperty();

        committed = activities().eventType("store.Committed");
        shared = settings.storeUrl().isShared();
        FireableEventType changed = activities().eventType("store.RemoteChange");
        records = new Records(
                shared,
                change -> status().guarded(
                                "the news of another node's record",
                                () -> activities().fireOnNew(change, changed, change))
                        .run(),
                status());
        RecordTable table = RecordTable.at(settings.storeUrl());
        try {
            signingKey = table.signingKey(settings.operations().secretKeys());
            table.load(records);
        } catch (Database.UnavailableException e) {
            throw new IllegalStateException("store.url: " + e.getMessage());
        }
        writer = new WriteBehind(table, records, this::review, status());
        housekeeping = startHousekeeping(new DiskWatch(settings.dataDir(), status()));
        status().offer(this);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The tasks report their own failures.
    private ScheduledExecutorService startHousekeeping(DiskWatch disks) {
        ScheduledExecutorService thread =
                Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "mayday-store-sweep"));
        Runnable sweep = () -> {
            records.sweep(System.currentTimeMillis());
            hasRoom();
        };
        thread.scheduleWithFixedDelay(status().guarded("the expiry sweep", sweep), 0, 1, TimeUnit.SECONDS);
        thread.scheduleWithFixedDelay(status().guarded("the watch on the disks", disks::look), 0, 1, TimeUnit.SECONDS);
        return thread;
    }

    private void review(Optional<String> fault) {
        if (fault.isPresent()) {
            String effect = "calls go on, but registrations made now would not survive a restart"
                    + (shared ? ", and the nodes do not hear of each other's changes" : "");
            status().raise(UNWRITABLE, "store", fault.get(), effect, "check the database and its disk");
        } else {
            status().clear(UNWRITABLE, "store");
        }
    }

    @Override
    public void raInactive() {
        if (writer != null && housekeeping != null) {
            housekeeping.shutdown();
            writer.close();
            status().reset();
        }
        writer = null;
        housekeeping = null;
    }

    @Override
    public Object getResourceAdaptorInterface(String className) {
        return this;
    }

    @Override
    public byte[] signingKey() {
        return signingKey.clone();
    }

    @Override
    public boolean isShared() {
        return shared;
    }

    @Override
    public boolean hasRoom() {
        boolean room = records.octets() < MOST_OCTETS;
        if (room) {
            status().clear(FULL, "store");
        } else {
            String effect = "only emergency registrations and refreshes are taken";
            status().raise(FULL, "store", "registrations fill half of the heap", effect, "give the node a larger heap");
        }
        return room;
    }

    /** True at five eighths of the heap, when not even an emergency registration may be added. */
    public boolean isExhausted() {
        return records.octets() >= MOST_OCTETS + MOST_OCTETS / 4;
    }

    @Override
    public <V> Optional<V> get(RecordKind<V> kind, String key) {
        return records.get(kind, key);
    }

    @Override
    public List<String> keys(RecordKind<?> kind, int most) {
        return records.keys(kind, most);
    }

    @Override
    public List<String> keysExpiringBy(RecordKind<?> kind, long time, int most) {
        return records.keysExpiringBy(kind, time, most);
    }

    @Override
    public <V> void update(RecordKind<V> kind, String key, UnaryOperator<Optional<V>> change) {
        records.update(kind, key, change);
    }

    @Override
    public void watch(RecordKind<?> kind) {
        records.watch(kind);
    }

    @Override
    public Commit commit() {
        WriteBehind active = Objects.requireNonNull(writer, "the store is not active");
        Commit commit = activities().startForCaller(new Commit());
        active.afterExchange(durable -> activities().finish(commit, committed, new Committed(durable)));
        return commit;
    }
}
