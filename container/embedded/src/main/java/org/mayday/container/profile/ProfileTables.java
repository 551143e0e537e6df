package org.mayday.container.profile;

import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.slee.ActivityContextInterface;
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
import org.jspecify.annotations.Nullable;
import org.mayday.container.facilities.TraceLog;
import org.mayday.container.routing.EventType;
import org.mayday.container.routing.Router;
import org.mayday.container.transaction.Transactions;

/** All profile tables: the profile facility, and the one place where they are committed. */
public final class ProfileTables
        implements ProfileFacility, ProfileTableActivityContextInterfaceFactory, AutoCloseable {
    final EventType added = EventType.standard(ProfileAddedEvent.class, "1.0");
    final EventType updated = EventType.standard(ProfileUpdatedEvent.class, "1.0");
    final EventType removed = EventType.standard(ProfileRemovedEvent.class, "1.0");
    final Map<ProfileSpecificationID, ProfileSpec> specs = new ConcurrentHashMap<>();
    final Map<String, Table> tables = new ConcurrentHashMap<>();
    final Router router;
    final Transactions transactions;
    final TraceLog log;
    private final ProfileStore store;

    public ProfileTables(String url, Router router, Transactions transactions, TraceLog log) throws SQLException {
        this.router = router;
        this.transactions = transactions;
        this.log = log;
        store = new ProfileStore(url);
    }

    public List<EventType> standardEventTypes() {
        return List.of(added, updated, removed);
    }

    /** Installs the specification, and loads the tables that were stored under it. */
    public synchronized void install(ProfileSpec spec) throws SQLException {
        specs.put(spec.id, spec);
        for (String name : store.tablesOf(spec.id)) {
            Table table = new Table(name, spec, this);
            @Nullable Object[] recent = table.defaults.clone();
            store.load(
                    name,
                    (profile, bytes) -> table.committed()
                            .put(profile, sharing(RowCodec.decode(spec, bytes, table.defaults), recent)));
            tables.put(name, table);
        }
    }

    /** Neighbouring rows mostly repeat their texts, and one copy of each saves much of a large table's memory. */
    private static @Nullable Object[] sharing(@Nullable Object[] row, @Nullable Object[] recent) {
        for (int i = 0; i < row.length; i++) {
            if (row[i] instanceof String text && text.equals(recent[i])) {
                row[i] = recent[i];
            } else {
                recent[i] = row[i];
            }
        }
        return row;
    }

    /** The stored tables stay, for the next installation. */
    public synchronized void uninstall(ProfileSpec spec) {
        specs.remove(spec.id);
        tables.values().stream().filter(table -> table.spec.equals(spec)).forEach(this::forget);
    }

    synchronized void create(String name, ProfileSpec spec) throws SQLException, ProfileTableAlreadyExistsException {
        if (tables.containsKey(name)) {
            throw new ProfileTableAlreadyExistsException(name);
        }
        store.createTable(name, spec.id);
        tables.put(name, new Table(name, spec, this));
    }

    synchronized void remove(Table table) throws SQLException {
        store.removeTable(table.name);
        forget(table);
    }

    private void forget(Table table) {
        tables.remove(table.name);
        table.events.context.end();
    }

    synchronized void commit(Workspace workspace) throws SQLException {
        Map<Table, List<Change>> changes = workspace.changes();
        if (!tables.values().containsAll(changes.keySet())) {
            throw new SQLException("A table was removed while it was being changed");
        }
        store.write(changes);
        changes.forEach(Table::apply);
    }

    Workspace workspace() {
        return transactions.required().participant(Workspace.class, () -> new Workspace(this));
    }

    Table table(String name) throws UnrecognizedProfileTableNameException {
        Table table = tables.get(name);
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
        if (activity instanceof Table table && table.equals(tables.get(table.name))) {
            return table.events.context;
        }
        throw new UnrecognizedActivityException(activity);
    }

    @Override
    public synchronized void close() throws SQLException {
        store.close();
    }
}
