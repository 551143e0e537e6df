package org.mayday.ra.config;

import io.vertx.core.json.JsonObject;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.slee.facilities.Tracer;
import javax.slee.resource.ResourceAdaptorContext;
import org.mayday.ims.Role;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.spec.ProfileStore;
import org.mayday.ra.common.Alarms;
import org.mayday.settings.NodeSettings;
import org.mayday.settings.SecretKeys;

/** The tables of one activation of the adaptor, as the other adaptors read and change them. */
public final class ConfigTables implements AutoCloseable {
    final NodeSettings settings;
    final Provisioning provisioning;
    final TableWorker worker;
    private final SecretKeys keys;
    private final ChangeLog changes;
    private final ClusterLock lock;
    private final Set<Role> started;

    ConfigTables(NodeSettings settings, ResourceAdaptorContext context, Alarms alarms, Set<Role> started) {
        this.settings = settings;
        this.started = started;
        Tracer tracer = context.getTracer("config");
        keys = settings.operations().secretKeys();
        changes = new ChangeLog(settings);
        lock = new ClusterLock(settings.storeUrl());
        provisioning = new Provisioning(new ProfileStore(context, keys), changes, lock, alarms, tracer);
        worker = new TableWorker(provisioning, tracer);
    }

    void load() {
        try (StoreStart start = new StoreStart(settings.storeUrl(), keys)) {
            HeapRoom.whileReading(() -> provisioning.load(settings.profilesDir(), start), this::snapshot, 0);
        }
    }

    public SecretKeys keys() {
        return keys;
    }

    /** Waits for the changes that are under way, on any node. */
    public CompletableFuture<TablesAtChange> latest() {
        return worker.submit(provisioning::latest);
    }

    public Snapshot snapshot() {
        return provisioning.snapshot();
    }

    public boolean hasStarted(Role role) {
        return started.contains(role);
    }

    public ChangeStep step() {
        return provisioning.step();
    }

    public ChangeLog changes() {
        return changes;
    }

    /** Changes any number of tables, all or nothing, and reports what it did; in a dry run, what it would do. */
    public CompletableFuture<JsonObject> change(String origin, boolean dryRun, Consumer<Draft> edit) {
        Supplier<JsonObject> change = () -> provisioning.change(origin, dryRun, edit);
        return worker.submit(() -> HeapRoom.whileReading(
                change, this::snapshot, Runtime.getRuntime().totalMemory()));
    }

    /** Why calls cannot be served with these tables and services, if so. */
    Optional<String> fault() {
        if (!settings.listen(Role.ECSCF).isEmpty() && !snapshot().hasDefaultRoute()) {
            return Optional.of("there is no default route: put the table psaps, then routes");
        }
        return Arrays.stream(Role.values())
                .filter(role -> !settings.listen(role).isEmpty() && !hasStarted(role))
                .findFirst()
                .map(role -> "the " + role + " service has not started");
    }

    @Override
    public void close() {
        worker.close();
        changes.close();
        lock.close();
    }
}
