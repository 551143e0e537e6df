package org.mayday.profiles.spec;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.management.JMException;
import javax.management.ObjectName;
import javax.slee.CreateException;
import javax.slee.management.ProfileProvisioningMBean;
import javax.slee.profile.ProfileAlreadyExistsException;
import javax.slee.profile.ProfileLocalObject;
import javax.slee.profile.ProfileSpecificationID;
import javax.slee.profile.ProfileTable;
import javax.slee.profile.UnrecognizedProfileTableNameException;
import javax.slee.resource.ResourceAdaptorContext;
import javax.slee.transaction.SleeTransactionManager;
import javax.transaction.Transaction;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.profiles.table.Problem;
import org.mayday.profiles.table.Problems;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.RowReader;
import org.mayday.profiles.table.Rows;
import org.mayday.profiles.table.Table;
import org.mayday.settings.SecretKeys;

/**
 * The SLEE's profile tables, as a resource adaptor reads and writes them. Each method has its own transaction, may wait
 * for the database, and throws {@link ProfileStoreException} if that fails.
 */
public final class ProfileStore {
    private static final int TRANSACTION_SECONDS = 3600;

    private final ResourceAdaptorContext slee;

    private final SecretKeys keys;

    /** For tables without secrets. */
    public ProfileStore(ResourceAdaptorContext slee) {
        this(slee, SecretKeys.NONE);
    }

    public ProfileStore(ResourceAdaptorContext slee, SecretKeys keys) {
        this.keys = keys;
        this.slee = slee;
    }

    public boolean has(Table<?> table) {
        return inTransaction("find the table " + table, () -> {
            try {
                return slee.getProfileTable(table.name()) != null;
            } catch (UnrecognizedProfileTableNameException missing) {
                return false;
            }
        });
    }

    /** Only a management client may create a table, so this goes through JMX. */
    public void create(Table<?> table) {
        Object[] arguments = {ProfileSpecs.idOf(table), table.name()};
        String[] signature = {ProfileSpecificationID.class.getName(), String.class.getName()};
        try {
            ObjectName provisioning = new ObjectName(ProfileProvisioningMBean.OBJECT_NAME);
            ManagementFactory.getPlatformMBeanServer().invoke(provisioning, "createProfileTable", arguments, signature);
        } catch (JMException refused) {
            // Another node on the same database may have been quicker.
            if (!has(table)) {
                throw new ProfileStoreException("create the table " + table, refused);
            }
        }
    }

    /** The whole table. A profile that is no valid row is left out and reported. */
    public <R extends Row> Rows<R> read(Table<R> table, Consumer<Problem> invalid) {
        return Rows.of(table, inTransaction("read the table " + table, () -> {
            return toRows(table, slee.getProfileTable(table.name()).findAll(), invalid);
        }));
    }

    /** The known rows, with those of these names read afresh. */
    public <R extends Row> Rows<R> refresh(Rows<R> known, Set<String> names, Consumer<Problem> invalid) {
        Table<R> table = known.table();
        List<R> rows = inTransaction("read the table " + table, () -> {
            ProfileTable profiles = slee.getProfileTable(table.name());
            return toRows(
                    table,
                    names.stream().map(profiles::find).filter(Objects::nonNull).collect(Collectors.toList()),
                    invalid);
        });
        known.all().stream().filter(row -> !names.contains(row.name())).forEach(rows::add);
        return Rows.of(table, rows);
    }

    /** Stores each secret of the table under the first key. Returns whether any was not. */
    public boolean reseal(Table<?> table) {
        Attributes attributes = ProfileSpecs.attributesOf(table);
        UnaryOperator<String> current = text -> keys.isCurrent(text) ? text : keys.seal(keys.open(text));
        return table.hasSecrets()
                && inTransaction("encrypt the secrets of " + table, () -> {
                    boolean any = false;
                    for (Object profile : slee.getProfileTable(table.name()).findAll()) {
                        List<String> stored = attributes.read(profile);
                        List<String> sealed = table.mapSecrets(stored, current);
                        if (!sealed.equals(stored)) {
                            attributes.write(profile, sealed);
                            any = true;
                        }
                    }
                    return any;
                });
    }

    /** The texts of a profile that an event has brought. */
    public List<String> textsOf(Table<?> table, Object profile) {
        return table.mapSecrets(ProfileSpecs.attributesOf(table).read(profile), keys::open);
    }

    /** The secrets among these rows that cannot be stored. */
    public void checkSecrets(Rows<?> rows, Problems problems) {
        for (Column<?> column : rows.table().columns()) {
            int place = rows.table().indexOf(column.name());
            for (Row row : column.isSecret() ? rows.all() : Collections.<Row>emptyList()) {
                keys.obstacleTo(row.texts().get(place))
                        .ifPresent(cause -> problems.add(Problem.of(row, column, "", cause)));
            }
        }
    }

    /**
     * Makes these tables what they are in {@code after}, all or nothing, by writing the rows that differ.
     *
     * @param invalid the stored profiles that {@code before} lacks, as they are no valid rows
     */
    public void write(Snapshot before, Snapshot after, Collection<Table<?>> tables, Collection<Problem> invalid) {
        inTransaction("write " + tables, () -> {
            for (Table<?> table : tables) {
                ProfileTable profiles = slee.getProfileTable(table.name());
                for (Problem problem : invalid) {
                    if (problem.table().equals(table.name())
                            && !after.rows(table).find(problem.name()).isPresent()) {
                        profiles.remove(problem.name());
                    }
                }
                write(profiles, before.rows(table), after.rows(table));
            }
            return true;
        });
    }

    private void write(ProfileTable profiles, Rows<?> before, Rows<?> after)
            throws CreateException, ProfileAlreadyExistsException {
        Attributes attributes = ProfileSpecs.attributesOf(after.table());
        for (Row row : before.all()) {
            if (!after.find(row.name()).isPresent()) {
                profiles.remove(row.name());
            }
        }
        for (Row row : after.all()) {
            if (!before.find(row.name()).filter(row::hasTextsOf).isPresent()) {
                ProfileLocalObject stored = profiles.find(row.name());
                attributes.write(
                        stored != null ? stored : profiles.create(row.name()),
                        after.table().mapSecrets(row.texts(), keys::seal));
            }
        }
    }

    private <R extends Row> List<R> toRows(Table<R> table, Collection<?> profiles, Consumer<Problem> invalid) {
        Attributes attributes = ProfileSpecs.attributesOf(table);
        RowReader<R> reader = new RowReader<>(table);
        List<R> rows = new ArrayList<>();
        for (Object profile : profiles) {
            try {
                rows.add(reader.read(
                        0,
                        ((ProfileLocalObject) profile).getProfileName(),
                        table.mapSecrets(attributes.read(profile), keys::open)));
            } catch (InvalidTableException bad) {
                bad.problems().forEach(invalid);
            }
        }
        return rows;
    }

    /** The SLEE may activate a resource adaptor inside a transaction of its own, which is set aside. */
    private <T> T inTransaction(String action, Callable<T> work) {
        SleeTransactionManager transactions = slee.getSleeTransactionManager();
        try {
            Transaction outer = transactions.getTransaction() == null ? null : transactions.suspend();
            try {
                return commit(transactions, work);
            } finally {
                transactions.setTransactionTimeout(0);
                if (outer != null) {
                    transactions.resume(outer);
                }
            }
        } catch (Exception failure) {
            throw new ProfileStoreException(action, failure);
        }
    }

    private static <T> T commit(SleeTransactionManager transactions, Callable<T> work) throws Exception {
        transactions.setTransactionTimeout(TRANSACTION_SECONDS);
        transactions.begin();
        boolean done = false;
        T result;
        try {
            result = work.call();
            done = true;
        } finally {
            if (!done) {
                transactions.rollback();
            }
        }
        transactions.commit();
        return result;
    }
}
