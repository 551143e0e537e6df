package org.mayday.container.profile;

import java.sql.SQLException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import javax.slee.ActivityContextInterface;
import javax.slee.SLEEException;
import javax.slee.UnrecognizedActivityException;
import javax.slee.profile.ProfileAddedEvent;
import javax.slee.profile.ProfileFacility;
import javax.slee.profile.ProfileID;
import javax.slee.profile.ProfileRemovedEvent;
import javax.slee.profile.ProfileSpecificationID;
import javax.slee.profile.ProfileTable;
import javax.slee.profile.ProfileTableActivity;
import javax.slee.profile.ProfileTableActivityContextInterfaceFactory;
import javax.slee.profile.ProfileTableAlreadyExistsException;
import javax.slee.profile.ProfileUpdatedEvent;
import javax.slee.profile.UnrecognizedProfileTableNameException;
import org.mayday.container.facilities.TraceLog;
import org.mayday.container.routing.EventRouter;
import org.mayday.container.routing.EventType;
import org.mayday.container.transaction.Transactions;

/** All profile tables: the profile facility, and the one place where they are committed. */
public final class ProfileTables
        implements ProfileFacility, ProfileTableActivityContextInterfaceFactory, AutoCloseable {
    /** How soon another node's commit is seen. */
    private static final Duration POLL = Duration.ofMillis(200);

    private static final Duration RETRY = Duration.ofSeconds(1);

    final EventType added = EventType.standard(ProfileAddedEvent.class, "1.0");
    final EventType updated = EventType.standard(ProfileUpdatedEvent.class, "1.0");
    final EventType removed = EventType.standard(ProfileRemovedEvent.class, "1.0");
    final Map<ProfileSpecificationID, ProfileSpec> specs = new ConcurrentHashMap<>();
    final Map<String, MemoryProfileTable> tables = new ConcurrentHashMap<>();
    final EventRouter router;
    final Transactions transactions;
    final TraceLog log;
    private final TableSynchronizer replica;
    private final Thread follower = new Thread(this::follow, "slee-profiles");
    private volatile boolean closed;
    private boolean away;

    public ProfileTables(String url, Properties properties, EventRouter router, Transactions transactions, TraceLog log)
            throws SQLException {
        this.router = router;
        this.transactions = transactions;
        this.log = log;
        replica = new TableSynchronizer(url, properties, this);
        follower.setDaemon(true);
        follower.start();
    }

    public List<EventType> standardEventTypes() {
        return List.of(added, updated, removed);
    }

    /** Installs the specification, and loads the tables that were stored under it. */
    public synchronized void install(ProfileSpec spec) throws SQLException {
        specs.put(spec.id, spec);
        replica.load(spec);
    }

    /** The stored tables stay, for the next installation. */
    public synchronized void uninstall(ProfileSpec spec) {
        specs.remove(spec.id);
        tables.values().stream().filter(table -> table.spec.equals(spec)).forEach(this::forget);
    }

    synchronized void create(String name, ProfileSpec spec) throws SQLException, ProfileTableAlreadyExistsException {
        if (!replica.create(name, spec)) {
            throw new ProfileTableAlreadyExistsException(name);
        }
    }

    synchronized void remove(MemoryProfileTable table) throws SQLException {
        replica.remove(table);
    }

    void forget(MemoryProfileTable table) {
        if (tables.remove(table.name, table)) {
            table.events.context.end();
        }
    }

    synchronized void commit(UncommittedProfiles workspace) throws SQLException {
        replica.commit(workspace);
    }

    private void follow() {
        while (!closed) {
            LockSupport.parkNanos((catchUp() ? POLL : RETRY).toNanos());
        }
    }

    /** Returns whether the database answered. */
    private synchronized boolean catchUp() {
        try {
            if (!closed) {
                replica.catchUp();
            }
            away = false;
        } catch (SQLException | RuntimeException e) {
            if (!away) {
                String cause =
                        String.valueOf(e.getMessage()).lines().findFirst().orElse("");
                log.tracer("slee", "").warning("Profiles are read from memory until their database is back: " + cause);
            }
            away = true;
        }
        return !away;
    }

    /** A transaction sees all that other nodes have committed before it, unless it is an event's, which cannot wait. */
    UncommittedProfiles workspace() {
        return transactions.required().participant(UncommittedProfiles.class, () -> {
            if (replica.isShared() && !router.isRouterThread() && !catchUp()) {
                throw new SLEEException("The profiles' database does not answer");
            }
            return new UncommittedProfiles(this);
        });
    }

    MemoryProfileTable table(String name) throws UnrecognizedProfileTableNameException {
        MemoryProfileTable table = tables.get(name);
        if (table == null) {
            throw new UnrecognizedProfileTableNameException(name);
        }
        return table;
    }

    @Override
    public ProfileTable getProfileTable(String name) throws UnrecognizedProfileTableNameException {
        return table(name);
    }

    @Override
    public ProfileTableActivity getProfileTableActivity(String name) throws UnrecognizedProfileTableNameException {
        return table(name);
    }

    @Override
    public Collection<ProfileID> getProfiles(String name) throws UnrecognizedProfileTableNameException {
        return table(name).committed().keySet().stream()
                .map(profile -> new ProfileID(name, profile))
                .toList();
    }

    @Override
    public ActivityContextInterface getActivityContextInterface(ProfileTableActivity activity) {
        if (activity instanceof MemoryProfileTable table && table.equals(tables.get(table.name))) {
            return table.events.context;
        }
        throw new UnrecognizedActivityException(activity);
    }

    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(follower);
        synchronized (this) {
            replica.close();
        }
    }
}
