package org.mayday.ra.store;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.slee.resource.FireableEventType;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Initializer;
import org.mayday.ra.common.OneShotResourceAdaptor;
import org.mayday.ra.common.SleeAlarms;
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
    private static final long ROOM = Runtime.getRuntime().maxMemory() / 2;

    private FireableEventType committed;
    private SleeAlarms alarms;
    private byte[] signingKey;
    private boolean shared;
    private Records records;
    private @Nullable WriteBehind writer;
    private @Nullable DiskWatch disks;

    @Override
    @Initializer
    public void raActive() {
        NodeSettings settings = NodeSettings.fromSystemProperty();
        alarms = new SleeAlarms(context());
        committed = activities().eventType("store.Committed");
        shared = settings.storeUrl().isShared();
        records = new Records(shared);
        RecordTable table = RecordTable.at(settings.storeUrl());
        try {
            signingKey = table.signingKey();
            table.load(records);
        } catch (Database.UnavailableException e) {
            throw new IllegalStateException("store.url: " + e.getMessage());
        }
        writer = new WriteBehind(table, records, this::review);
        disks = new DiskWatch(settings.dataDir(), alarms);
    }

    private void review(Optional<String> fault) {
        if (fault.isPresent()) {
            String effect = "calls go on, but registrations made now would not survive a restart"
                    + (shared ? ", and the nodes do not hear of each other's changes" : "");
            alarms.raise(UNWRITABLE, "store", fault.get(), effect, "check the database and its disk");
        } else {
            alarms.clear(UNWRITABLE, "store");
        }
    }

    @Override
    public void raInactive() {
        if (writer != null && disks != null) {
            disks.close();
            writer.close();
            alarms.clearAll();
        }
        writer = null;
        disks = null;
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
        boolean room = records.octets() < ROOM;
        if (room) {
            alarms.clear(FULL, "store");
        } else {
            String effect = "only emergency registrations and refreshes are taken";
            alarms.raise(FULL, "store", "registrations fill half of the heap", effect, "give the node a larger heap");
        }
        return room;
    }

    @Override
    public <V> Optional<V> get(RecordKind<V> kind, String key) {
        return records.get(kind, key);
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
    public void watch(RecordKind<?> kind, Consumer<String> listener) {
        records.watch(kind, listener);
    }

    @Override
    public Commit commit() {
        WriteBehind active = Objects.requireNonNull(writer, "the store is not active");
        Commit commit = activities().startForCaller(new Commit());
        active.afterExchange(durable -> activities().finish(commit, committed, new Committed(durable)));
        return commit;
    }
}
