package org.mayday.ra.config;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Role;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.model.Tables;
import org.mayday.ra.common.PlainResourceAdaptor;
import org.mayday.ra.config.type.ConfigProvider;
import org.mayday.settings.NodeSettings;

/** The {@code config} resource adaptor: it owns the profile tables and their snapshot, and reads the node's settings. */
public final class ConfigResourceAdaptor extends PlainResourceAdaptor implements ConfigProvider {
    private final Set<Role> started = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean watchedBefore = new AtomicBoolean();

    /** It outlives raInactive, for the calls that services are still finishing. */
    private volatile @Nullable ConfigTables tables;

    @Override
    public void raActive() {
        NodeSettings settings = NodeSettings.fromSystemProperty();
        ConfigTables fresh = new ConfigTables(settings, context(), status(), started);
        try {
            fresh.load();
        } catch (RuntimeException failure) {
            fresh.close();
            throw failure;
        }
        tables = fresh;
        watchedBefore.set(false);
        status().setHealthCheck(fresh::fault);
        status().offer(fresh);
    }

    @Override
    public void raInactive() {
        ConfigTables last = tables;
        if (last != null) {
            last.close();
        }
        status().reset();
    }

    @Override
    public Object getResourceAdaptorInterface(String className) {
        return this;
    }

    @Override
    public Snapshot snapshot() {
        return active().snapshot();
    }

    @Override
    public NodeSettings settings() {
        return active().settings;
    }

    @Override
    public void serviceStarted(Role role) {
        started.add(role);
    }

    @Override
    public void serviceStopped(Role role) {
        started.remove(role);
    }

    @Override
    public void watchingProfiles() {
        // The first time, the tables have only just been read. After that, changes may have been missed.
        ConfigTables current = tables;
        if (current != null && watchedBefore.getAndSet(true)) {
            current.worker.reloadAll();
        }
    }

    @Override
    public void profileChanged(String table, String profile, @Nullable Object attributes) {
        Tables.named(table).ifPresent(known -> active().worker.changed(known, profile, attributes));
    }

    private ConfigTables active() {
        ConfigTables current = tables;
        if (current == null) {
            throw new IllegalStateException("the entity " + context().getEntityName() + " has not been activated");
        }
        return current;
    }
}
