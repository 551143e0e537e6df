package org.mayday.ra.admin;

import io.vertx.ext.web.Router;
import java.time.Instant;
import java.util.Optional;
import javax.slee.facilities.Tracer;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.IpLiteral;
import org.mayday.profiles.rows.User;
import org.mayday.ra.admin.api.AdminApi;
import org.mayday.ra.admin.api.BackupApi;
import org.mayday.ra.admin.api.CallsApi;
import org.mayday.ra.admin.api.ChangesApi;
import org.mayday.ra.admin.api.DoctorApi;
import org.mayday.ra.admin.api.EntityTags;
import org.mayday.ra.admin.api.Health;
import org.mayday.ra.admin.api.MetricsApi;
import org.mayday.ra.admin.api.MissedCallsApi;
import org.mayday.ra.admin.api.ProfilesApi;
import org.mayday.ra.admin.api.Replies;
import org.mayday.ra.admin.api.SessionApi;
import org.mayday.ra.admin.api.StatusApi;
import org.mayday.ra.admin.api.TraceApi;
import org.mayday.ra.admin.api.WatchingApi;
import org.mayday.ra.admin.auth.AccessControl;
import org.mayday.ra.admin.auth.AdminToken;
import org.mayday.ra.admin.auth.Sessions;
import org.mayday.ra.admin.console.Console;
import org.mayday.ra.admin.type.AdminProvider;
import org.mayday.ra.common.AdaptorLink;
import org.mayday.ra.common.PlainResourceAdaptor;
import org.mayday.ra.config.ConfigTables;
import org.mayday.ra.notify.Watching;
import org.mayday.ra.records.Recording;
import org.mayday.ra.store.type.Store;
import org.mayday.settings.NodeSettings;

/** The {@code admin} resource adaptor: the admin API and the console. Calls do not need it. */
public class AdminResourceAdaptor extends PlainResourceAdaptor implements AdminProvider {
    private final AdaptorLink<ConfigTables> config = new AdaptorLink<>(ConfigTables.class);
    private final AdaptorLink<Recording> records = new AdaptorLink<>(Recording.class);
    private final AdaptorLink<Store> store = new AdaptorLink<>(Store.class);
    private final AdaptorLink<Watching> watching = new AdaptorLink<>(Watching.class);
    private final Health health = new Health(config, records, store);
    private @Nullable AdminServer server;

    @Override
    public void raActive() {
        NodeSettings settings = NodeSettings.fromSystemProperty();
        Tracer tracer = context().getTracer("admin");
        Sessions sessions = new Sessions(
                () -> store.get().signingKey(),
                this::user,
                settings.operations().session(),
                Instant::now);
        AccessControl access =
                new AccessControl(AdminToken.of(settings), settings.operations().metricsToken(), sessions);
        try {
            server = new AdminServer(settings, access, router -> addRoutes(router, settings, access, sessions));
        } catch (IllegalStateException failure) {
            // Restcomm reports the entity as active all the same, and goes on to start the others.
            status().raise(
                            "admin.unavailable",
                            "admin",
                            String.valueOf(failure.getMessage()),
                            "the node has no admin API, no console and no /health",
                            "correct the setting, and start the node again");
            throw failure;
        }
        String scheme = settings.operations().certificate().isPresent() ? "https://" : "http://";
        tracer.info("The console and the admin API are at " + scheme + IpLiteral.withPort(settings.adminListen())
                + (settings.adminToken().isPresent() ? "" : ", and its token in " + settings.adminTokenFile()));
    }

    private Optional<User> user(String name) {
        return store.find()
                .flatMap(active -> config.find())
                .flatMap(tables -> tables.snapshot().rows(User.TABLE).find(name));
    }

    private void addRoutes(Router router, NodeSettings settings, AccessControl access, Sessions sessions) {
        Replies replies = new Replies(context().getTracer("admin"), access);
        SessionApi signIn = new SessionApi(sessions, access, health, replies);
        AdminApi api = new AdminApi(router, replies);
        StatusApi status = new StatusApi(settings, health, config, records, replies);
        Console console = new Console(settings.operations(), replies);
        status.addOpenRoutes(router);
        console.addOpenRoutes(router);
        signIn.addOpenRoutes(router);
        api.guardFurtherRoutes(access, health);
        signIn.addTo(router);
        new MissedCallsApi(records, access, replies).addTo(router);
        new WatchingApi(watching, () -> config.get().snapshot(), replies).addTo(router);
        new MetricsApi(settings, health, config, records, watching).addTo(router);
        status.addTo(router);
        console.addTo(router);
        new DoctorApi(settings, health, () -> config.get().snapshot(), replies).addTo(router);
        new CallsApi(records, replies).addTo(router);
        new TraceApi(records, replies).addTo(router);
        new BackupApi(settings, config, records, replies).addTo(router);
        EntityTags tags = new EntityTags(store);
        new ProfilesApi(() -> config.get().snapshot(), tags, replies).addTo(router);
        new ChangesApi(config, tags, replies).addTo(router);
        api.refuseOtherRequests();
    }

    @Override
    public void raInactive() {
        if (server != null) {
            server.close();
            server = null;
        }
        status().reset();
    }

    @Override
    public Object getResourceAdaptorInterface(String className) {
        return this;
    }

    @Override
    public Optional<String> fault() {
        return health.fault();
    }
}
