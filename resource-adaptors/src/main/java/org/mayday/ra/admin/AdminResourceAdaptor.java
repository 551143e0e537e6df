package org.mayday.ra.admin;

import io.vertx.ext.web.Router;
import java.util.Optional;
import javax.slee.facilities.Tracer;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.IpLiteral;
import org.mayday.ra.admin.api.AdminApi;
import org.mayday.ra.admin.api.BackupApi;
import org.mayday.ra.admin.api.CallsApi;
import org.mayday.ra.admin.api.ChangesApi;
import org.mayday.ra.admin.api.EntityTags;
import org.mayday.ra.admin.api.Health;
import org.mayday.ra.admin.api.ProfilesApi;
import org.mayday.ra.admin.api.Replies;
import org.mayday.ra.admin.api.StatusApi;
import org.mayday.ra.admin.auth.AdminToken;
import org.mayday.ra.admin.console.Console;
import org.mayday.ra.admin.type.AdminProvider;
import org.mayday.ra.common.AdaptorLink;
import org.mayday.ra.common.PlainResourceAdaptor;
import org.mayday.ra.config.ConfigTables;
import org.mayday.ra.records.Recording;
import org.mayday.ra.store.type.Store;
import org.mayday.settings.NodeSettings;

/** The {@code admin} resource adaptor: the admin API and the console. Calls do not need it. */
public class AdminResourceAdaptor extends PlainResourceAdaptor implements AdminProvider {
    private final AdaptorLink<ConfigTables> config = new AdaptorLink<>(ConfigTables.class);
    private final AdaptorLink<Recording> records = new AdaptorLink<>(Recording.class);
    private final AdaptorLink<Store> store = new AdaptorLink<>(Store.class);
    private final Health health = new Health(config, records, store);
    private @Nullable AdminServer server;

    @Override
    public void raActive() {
        NodeSettings settings = NodeSettings.fromSystemProperty();
        Tracer tracer = context().getTracer("admin");
        AdminToken token = AdminToken.of(settings);
        try {
            server =
                    new AdminServer(settings, token, router -> addRoutes(router, settings, token, new Replies(tracer)));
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

    private void addRoutes(Router router, NodeSettings settings, AdminToken token, Replies replies) {
        AdminApi api = new AdminApi(router, replies);
        StatusApi status = new StatusApi(settings, health, config, records, replies);
        Console console = new Console(settings.operations(), replies);
        status.addOpenRoutes(router);
        console.addOpenRoutes(router);
        api.guardFurtherRoutes(token, health);
        status.addTo(router);
        console.addTo(router);
        new CallsApi(records, replies).addTo(router);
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
