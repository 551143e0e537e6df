package org.mayday.ra.admin;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.slee.facilities.Tracer;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.Role;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.model.Tables;
import org.mayday.profiles.spec.ProfileStore;
import org.mayday.ra.admin.api.AdminApi;
import org.mayday.ra.admin.api.CallsApi;
import org.mayday.ra.admin.api.ChangesApi;
import org.mayday.ra.admin.api.Health;
import org.mayday.ra.admin.api.ProfilesApi;
import org.mayday.ra.admin.api.Replies;
import org.mayday.ra.admin.api.StatusApi;
import org.mayday.ra.admin.auth.AdminToken;
import org.mayday.ra.admin.console.Console;
import org.mayday.ra.admin.type.AdminProvider;
import org.mayday.ra.common.OneShotResourceAdaptor;
import org.mayday.ra.common.SleeAlarms;
import org.mayday.ra.config.ChangeLog;
import org.mayday.ra.config.ClusterLock;
import org.mayday.ra.config.Provisioning;
import org.mayday.ra.config.TableWorker;
import org.mayday.ra.records.CallLog;
import org.mayday.ra.records.LiveCalls;
import org.mayday.ra.records.Recording;
import org.mayday.settings.NodeSettings;

/** The {@code admin} resource adaptor: it owns the profile tables and their snapshot, and serves the admin API. */
public class AdminResourceAdaptor extends OneShotResourceAdaptor {
    private final Set<Role> started = ConcurrentHashMap.newKeySet();
    private final LiveCalls calls = new LiveCalls(
            request -> activities().fireOnNew(request, activities().eventType("admin.ReleaseRequest"), request));
    private final AdminProvider provider = new Provider();

    /** It outlives raInactive, for the calls that services are still finishing. */
    private volatile @Nullable Activation activation;

    private @Nullable AdminServer server;

    @Override
    public void raActive() {
        NodeSettings settings = NodeSettings.fromSystemProperty();
        AdminToken token = AdminToken.of(settings);
        Tracer tracer = context().getTracer("admin");
        Activation fresh = new Activation(settings, tracer);
        activation = fresh;
        try {
            server = new AdminServer(settings, fresh.api(token, new Replies(tracer)));
            fresh.provisioning.load(settings.profilesDir());
        } catch (RuntimeException failure) {
            raInactive();
            throw failure;
        }
        String scheme = settings.operations().certificate().isPresent() ? "https://" : "http://";
        tracer.info("The console and the admin API are at " + scheme + IpLiteral.withPort(settings.adminListen())
                + (settings.adminToken().isPresent() ? "" : ", and its token in " + settings.adminTokenFile()));
    }

    @Override
    public void raInactive() {
        if (server != null) {
            server.close();
            server = null;
        }
        Activation last = activation;
        if (last != null) {
            last.close();
        }
    }

    @Override
    public Object getResourceAdaptorInterface(String className) {
        return provider;
    }

    /** What one raActive made. */
    private final class Activation {
        final NodeSettings settings;
        final SleeAlarms alarms = new SleeAlarms(context());
        final Provisioning provisioning;
        final TableWorker worker;
        final Recording recording;
        final ChangeLog changes;
        final ClusterLock lock;
        private boolean closed;
        final AtomicBoolean watchedBefore = new AtomicBoolean();

        Activation(NodeSettings settings, Tracer tracer) {
            this.settings = settings;
            changes = new ChangeLog(settings);
            lock = new ClusterLock(settings.storeUrl());
            provisioning = new Provisioning(new ProfileStore(context()), changes, lock, alarms, tracer);
            worker = new TableWorker(provisioning, tracer);
            recording = new Recording(settings, provisioning::snapshot, alarms);
        }

        AdminApi api(AdminToken token, Replies replies) {
            AdminApi api = new AdminApi(token, provisioning, replies);
            Health health = new Health(settings, provisioning, started);
            new StatusApi(settings, health, provisioning::snapshot, recording, replies).addTo(api);
            new CallsApi(recording.searched, recording.log, calls, replies).addTo(api.guarded);
            new ProfilesApi(provisioning::snapshot, replies).addTo(api.guarded);
            new ChangesApi(provisioning, worker, changes, replies).addTo(api.guarded);
            new Console(settings.operations(), replies).addTo(api);
            return api;
        }

        void close() {
            if (!closed) {
                closed = true;
                worker.close();
                recording.close();
                changes.close();
                lock.close();
                alarms.clearAll();
            }
        }
    }

    private final class Provider implements AdminProvider {
        @Override
        public Snapshot snapshot() {
            return active().provisioning.snapshot();
        }

        @Override
        public NodeSettings settings() {
            return active().settings;
        }

        @Override
        public LiveCalls liveCalls() {
            return calls;
        }

        @Override
        public CallLog callLog() {
            return active().recording.log;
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
            Activation current = activation;
            if (current != null && current.watchedBefore.getAndSet(true)) {
                current.worker.reloadAll();
            }
        }

        @Override
        public void profileChanged(String table, String profile, @Nullable Object attributes) {
            Tables.named(table).ifPresent(known -> active().worker.changed(known, profile, attributes));
        }

        private Activation active() {
            Activation current = activation;
            if (current == null) {
                throw new IllegalStateException("the entity " + context().getEntityName() + " has not been activated");
            }
            return current;
        }
    }
}
