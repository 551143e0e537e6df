package org.mayday.ra.config;

import io.vertx.core.json.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.slee.facilities.Tracer;
import org.jspecify.annotations.Nullable;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.change.TableChange;
import org.mayday.profiles.model.Integrity;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.model.Tables;
import org.mayday.profiles.rows.Psap;
import org.mayday.profiles.rows.Route;
import org.mayday.profiles.spec.ProfileStore;
import org.mayday.profiles.spec.ProfileStoreException;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.profiles.table.Problem;
import org.mayday.profiles.table.Problems;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Rows;
import org.mayday.profiles.table.Table;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.store.jdbc.Database;
import org.mayday.settings.InvalidSettingException;

/** Keeps the snapshot and the SLEE's profile tables in step. Changes take turns; readers never wait for them. */
final class Provisioning {
    private static final String FAULTY_TABLE = "mayday.profiles.invalid";

    private static final Duration LOCK_WAIT = Duration.ofSeconds(60);

    /** A node that starts waits out another's largest import. */
    private static final Duration START_LOCK_WAIT = Duration.ofMinutes(11);

    private final ProfileStore store;
    private final ChangeLog log;
    private final ClusterLock lock;
    private final Alarms alarms;
    private final Tracer tracer;

    /** Profiles that are no valid rows. Only a writer that bypasses profileVerify can make one. */
    private final List<Problem> invalid = new ArrayList<>();

    /** What the tables hold, or are about to while a change commits. */
    private volatile Snapshot stored = Snapshot.EMPTY;

    /** The same, once committed, except that it never loses its default route or all of that route's PSAPs. */
    private volatile Snapshot serving = Snapshot.EMPTY;

    private volatile ChangeStep step = ChangeStep.IDLE;

    Provisioning(ProfileStore store, ChangeLog log, ClusterLock lock, Alarms alarms, Tracer tracer) {
        this.log = log;
        this.lock = lock;
        this.store = store;
        this.alarms = alarms;
        this.tracer = tracer;
    }

    Snapshot snapshot() {
        return serving;
    }

    ChangeStep step() {
        return step;
    }

    /** Creates the tables that are missing, reads them all, and fills the empty ones from the folder. */
    synchronized Snapshot load(Optional<Path> seeds, StoreStart start) {
        return lock.withLock(START_LOCK_WAIT, () -> {
            loadLocked(seeds, start);
            return serving;
        });
    }

    private void loadLocked(Optional<Path> seeds, StoreStart start) {
        start.check();
        log.followFromHere();
        for (Table<?> table : Tables.ALL) {
            if (!store.has(table)) {
                store.create(table);
            }
            stored = stored.with(store.read(table, invalid::add));
        }
        takeOver(start.restoredTables());
        start.forgetRestoredTables();
        log.settle(stored);
        reseal(start);
        if (seeds.isPresent()) {
            Seeding seeding = new Seeding(stored, seeds.get());
            seeding.warnings().forEach(tracer::warning);
            checkSecrets(seeding.snapshot());
            List<TableChange> changes = TableChange.between(stored, seeding.snapshot(), seeding.tables());
            logged("files in profiles.dir", changes, () -> commit(seeding.snapshot(), seeding.tables()));
        }
        publish();
        Integrity.warnings(serving).forEach(tracer::warning);
    }

    private void takeOver(List<Rows<?>> restored) {
        Draft draft = new Draft(stored);
        restored.forEach(draft::replace);
        if (!restored.isEmpty()) {
            checkSecrets(draft.snapshot());
            commit(draft.snapshot(), draft.tables());
            tracer.info("The tables of the restored backup are in place");
        }
    }

    private void reseal(StoreStart start) {
        checkSecrets(stored);
        if (start.reseal(() -> Tables.ALL.stream().filter(store::reseal).count() > 0, log)) {
            tracer.info("The stored secrets now follow store.keyFile");
        }
    }

    private void checkSecrets(Snapshot tables) {
        Problems problems = new Problems();
        Tables.ALL.forEach(table -> store.checkSecrets(tables.rows(table), problems));
        problems.throwIfAny();
    }

    /** The tables with what other nodes have changed, at a moment when no change is under way. */
    synchronized TablesAtChange latest() {
        return lock.withLock(LOCK_WAIT, () -> {
            log.follow(this::read);
            log.settle(stored);
            return new TablesAtChange(stored, log.latest());
        });
    }

    /**
     * Changes any number of tables, all or nothing, and reports what it did; in a dry run, what it would do.
     *
     * @throws InvalidTableException if the change is refused
     */
    synchronized JsonObject change(String origin, boolean dryRun, Consumer<Draft> edit) {
        if (dryRun) {
            return changeLocked(origin, true, edit);
        }
        return lock.withLock(LOCK_WAIT, () -> {
            // The edit starts from what the other nodes have made, though their events may still be on their way.
            log.follow(this::read);
            log.settle(stored);
            return changeLocked(origin, false, edit);
        });
    }

    private JsonObject changeLocked(String origin, boolean dryRun, Consumer<Draft> edit) {
        try {
            step = ChangeStep.READING;
            Draft draft = new Draft(stored);
            edit.accept(draft);
            step = ChangeStep.CHECKING;
            draft.tables().forEach(table -> store.checkSecrets(draft.snapshot().rows(table), draft.problems()));
            draft.check();
            step = ChangeStep.COMPARING;
            List<TableChange> changes = draft.changes();
            JsonObject report = ChangeJson.report(draft, changes).put("dryRun", dryRun);
            if (dryRun) {
                return report.put("moved", ChangeJson.moved(stored, draft.snapshot(), changes));
            }
            step = ChangeStep.WRITING;
            logged(origin, changes, () -> {
                        commit(draft.snapshot(), draft.tables());
                        publish();
                    })
                    .ifPresent(id -> report.put("id", id));
            return report;
        } finally {
            step = ChangeStep.IDLE;
        }
    }

    /** Makes a change only once it is in the log, and returns its number there if it changes anything. */
    private Optional<Long> logged(String origin, List<TableChange> changes, Runnable making) {
        if (changes.isEmpty()) {
            making.run();
            return Optional.empty();
        }
        long id = log.begin(origin, changes);
        try {
            making.run();
        } catch (ProfileStoreException refused) {
            log.discard(id);
            throw refused;
        }
        tracer.info("Change " + id + ", " + origin + ": " + changes);
        try {
            log.confirm(id);
        } catch (Database.UnavailableException failure) {
            tracer.warning("Change " + id + " is made, but not yet in the change log: " + failure.getMessage());
        }
        return Optional.of(id);
    }

    /** Whether an event only tells of what is known, as do all that this node's own changes cause. */
    boolean knows(Table<?> table, String name, @Nullable Object attributes) {
        Optional<List<String>> known = stored.rows(table).find(name).map(Row::texts);
        try {
            return known.equals(Optional.ofNullable(attributes).map(profile -> store.textsOf(table, profile)));
        } catch (InvalidSettingException otherKey) {
            // Reading the profile tells the operator.
            return false;
        }
    }

    /** Reads these profiles again, and with them the rest of any change by another node, so that calls see it whole. */
    synchronized void refresh(ChangedRows changedRows) {
        Snapshot before = stored;
        Set<Table<?>> logged = log.follow(foreign -> {
            ChangedRows all = new ChangedRows();
            all.addAll(changedRows);
            all.addAll(foreign);
            read(all);
        });
        List<Table<?>> unlogged = new ArrayList<>(changedRows.tables());
        unlogged.removeAll(logged);
        try {
            logged("a management client of the SLEE", TableChange.between(before, stored, unlogged), () -> {});
        } catch (Database.UnavailableException failure) {
            tracer.warning("A change of " + unlogged + " is missing from the change log: " + failure.getMessage());
        }
    }

    private void read(ChangedRows changedRows) {
        changedRows.forEach((table, names) -> {
            List<Problem> found = new ArrayList<>();
            stored = stored.with(
                    names.isEmpty()
                            ? store.read(table, found::add)
                            : store.refresh(stored.rows(table), names, found::add));
            invalid.removeIf(problem -> problem.table().equals(table.name()) && changedRows.has(table, problem.name()));
            invalid.addAll(found);
        });
        if (!changedRows.isEmpty()) {
            publish();
        }
    }

    private void commit(Snapshot changed, Collection<Table<?>> tables) {
        Snapshot before = stored;
        Snapshot outcome = before;
        stored = changed;
        try {
            store.write(before, changed, tables, invalid);
            outcome = changed;
        } finally {
            stored = outcome;
        }
        tables.forEach(table -> invalid.removeIf(problem -> problem.table().equals(table.name())));
    }

    /** The SLEE asks no profile before it removes one, so the rules across tables are checked here once more. */
    private void publish() {
        Snapshot next = stored;
        Set<Table<?>> heldBack = new HashSet<>();
        for (Table<?> table : Arrays.asList(Route.TABLE, Psap.TABLE)) {
            if (Integrity.hasLastResort(serving) && !Integrity.hasLastResort(next)) {
                next = next.with(serving.rows(table));
                heldBack.add(table);
            }
        }
        serving = next;
        Tables.ALL.forEach(table -> review(table, heldBack.contains(table)));
    }

    private void review(Table<?> table, boolean heldBack) {
        boolean notFilledYet = stored.rows(table).all().isEmpty() && !heldBack;
        Optional<Problem> fault = Stream.concat(
                        invalid.stream().filter(problem -> problem.table().equals(table.name())),
                        notFilledYet ? Stream.empty() : Integrity.problems(stored, table).stream())
                .findFirst();
        if (fault.isPresent()) {
            String effect = heldBack
                    ? "calls use " + table + " as it was before, until the node restarts"
                    : "calls go on without what is faulty";
            alarms.raise(
                    FAULTY_TABLE,
                    table.name(),
                    fault.get().toString(),
                    effect,
                    "correct the profile, or import the table again");
        } else {
            alarms.clear(FAULTY_TABLE, table.name());
        }
    }
}
