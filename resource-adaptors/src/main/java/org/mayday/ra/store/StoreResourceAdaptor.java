package org.mayday.ra.store;

import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.slee.resource.FireableEventType;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Initializer;
import org.mayday.ra.OneShotResourceAdaptor;
import org.mayday.ra.SleeAlarms;
import org.mayday.settings.NodeSettings;

/** The node's registrations and its signing key, in the database that {@code store.url} names. */
public final class StoreResourceAdaptor extends OneShotResourceAdaptor implements Store {

    private static final String UNWRITABLE = "store.unwritable";

    private FireableEventType committed;
    private SleeAlarms alarms;
    private byte[] signingKey;
    private @Nullable Records records;
    private volatile boolean lastWriteSucceeded;

    @Override
    @Initializer
    public void raActive() {
        alarms = new SleeAlarms(context());
        RecordDatabase database =
                new RecordDatabase(NodeSettings.fromSystemProperty().storeUrl());
        try {
            committed = activities().eventType("store.Committed");
            signingKey = database.open();
            records = new Records(database, this::written);
        } catch (SQLException e) {
            throw new IllegalStateException("store.url: " + database.describe(e));
        }
    }

    private void written(Optional<String> failure) {
        lastWriteSucceeded = !failure.isPresent();
        if (failure.isPresent()) {
            String effect = "calls go on, but registrations made now would not survive a restart";
            alarms.raise(UNWRITABLE, "store", failure.get(), effect, "check the database and its disk");
        } else {
            alarms.clear(UNWRITABLE, "store");
        }
    }

    @Override
    public void raInactive() {
        Records open = records;
        records = null;
        try {
            if (open != null) {
                open.close();
            }
        } catch (SQLException e) {
            context().getTracer("store").warning("The store did not close cleanly: SQL state " + e.getSQLState());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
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
    public <V> Optional<V> get(Shelf<V> shelf, String key) {
        return records().get(shelf, key);
    }

    @Override
    public List<String> keysExpiringBy(Shelf<?> shelf, long time, int most) {
        return records().keysExpiringBy(shelf, time, most);
    }

    @Override
    public <V> void update(Shelf<V> shelf, String key, UnaryOperator<Optional<V>> change) {
        records().update(shelf, key, change);
    }

    @Override
    public Commit commit() {
        Commit commit = activities().startForCaller(new Commit());
        records().afterWrite(() -> activities().finish(commit, committed, new Committed(lastWriteSucceeded)));
        return commit;
    }

    private Records records() {
        return Objects.requireNonNull(records, "the store is not active");
    }
}
