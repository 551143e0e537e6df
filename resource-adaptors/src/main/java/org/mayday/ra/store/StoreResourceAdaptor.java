package org.mayday.ra.store;

import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import javax.slee.EventTypeID;
import javax.slee.UnrecognizedEventException;
import javax.slee.resource.ActivityFlags;
import javax.slee.resource.ActivityHandle;
import javax.slee.resource.FireEventException;
import javax.slee.resource.FireableEventType;
import javax.slee.resource.StartActivityException;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Initializer;
import org.mayday.ra.PlainResourceAdaptor;
import org.mayday.ra.SleeAlarms;
import org.mayday.settings.NodeSettings;

/** The node's registrations and its signing key, in the database that {@code store.url} names. */
public final class StoreResourceAdaptor extends PlainResourceAdaptor implements Store {
    private static final EventTypeID COMMITTED = new EventTypeID("org.mayday.store.Committed", "org.mayday", "1");
    private static final String UNWRITABLE = "store.unwritable";

    private final Set<Commit> commits = ConcurrentHashMap.newKeySet();
    private FireableEventType committed;
    private SleeAlarms alarms;
    private byte[] signingKey;
    private @Nullable Records records;

    @Override
    @Initializer
    public void raActive() {
        alarms = new SleeAlarms(context());
        RecordDatabase database =
                new RecordDatabase(NodeSettings.fromSystemProperty().storeUrl());
        try {
            committed = context().getEventLookupFacility().getFireableEventType(COMMITTED);
            signingKey = database.open();
            records = new Records(database, this::written);
        } catch (SQLException e) {
            throw new IllegalStateException("store.url: " + database.describe(e));
        } catch (UnrecognizedEventException e) {
            throw new IllegalStateException(e);
        }
    }

    private void written(Optional<String> failure) {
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
    public <V> void update(Shelf<V> shelf, String key, UnaryOperator<Optional<V>> change) {
        records().update(shelf, key, change);
    }

    @Override
    public Commit commit() {
        Commit commit = new Commit();
        commits.add(commit);
        try {
            context().getSleeEndpoint().startActivitySuspended(commit, commit, ActivityFlags.REQUEST_ENDED_CALLBACK);
        } catch (StartActivityException e) {
            commits.remove(commit);
            throw new IllegalStateException(e);
        }
        records().afterWrite(() -> finish(commit));
        return commit;
    }

    private void finish(Commit commit) {
        try {
            context().getSleeEndpoint().fireEvent(commit, committed, new Committed(), null, null);
            context().getSleeEndpoint().endActivity(commit);
        } catch (FireEventException | RuntimeException e) {
            // The SBB's own deadline sends its response.
            context().getTracer("store").warning("The SLEE did not take a commit: " + e);
        }
    }

    private Records records() {
        return Objects.requireNonNull(records, "the store is not active");
    }

    @Override
    public @Nullable Object getActivity(ActivityHandle handle) {
        return handle instanceof Commit && commits.contains((Commit) handle) ? handle : null;
    }

    @Override
    public @Nullable ActivityHandle getActivityHandle(Object activity) {
        return activity instanceof Commit ? (Commit) activity : null;
    }

    @Override
    public void activityEnded(ActivityHandle handle) {
        commits.remove((Commit) handle);
    }
}
