package org.mayday.ra.location;

import java.net.URI;
import java.util.List;
import java.util.Objects;
import javax.slee.facilities.Tracer;
import javax.slee.resource.FireableEventType;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Initializer;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.location.PidfLo;
import org.mayday.ra.common.AdaptorLink;
import org.mayday.ra.common.OneShotResourceAdaptor;
import org.mayday.ra.location.type.LocationService;
import org.mayday.ra.location.type.Lookup;
import org.mayday.ra.store.type.Store;
import org.mayday.settings.NodeSettings;

/** The {@code location} resource adaptor: HELD and LoST clients, and the node's own HELD server. */
@SuppressWarnings("FutureReturnValueIgnored") // A failure is an answer too.
public final class LocationResourceAdaptor extends OneShotResourceAdaptor implements LocationService {
    private FireableEventType held;
    private FireableEventType mapped;
    private Lost lost;
    private @Nullable HttpPoster http;
    private @Nullable HeldServer server;

    @Override
    @Initializer
    public void raActive() {
        held = activities().eventType("location.HeldAnswer");
        mapped = activities().eventType("location.LostAnswer");
        NodeSettings settings = NodeSettings.fromSystemProperty();
        Tracer tracer = context().getTracer("held");
        server = settings.held()
                .listen()
                .map(address -> new HeldServer(settings.held(), address, new AdaptorLink<>(Store.class), tracer::info))
                .orElse(null);
        HttpPoster poster = new HttpPoster(settings);
        http = poster;
        lost = new Lost(poster, System::currentTimeMillis);
    }

    @Override
    public void raInactive() {
        if (server != null) {
            server.close();
            server = null;
        }
        if (http != null) {
            http.close();
            http = null;
        }
    }

    @Override
    public Object getResourceAdaptorInterface(String className) {
        return this;
    }

    @Override
    public Lookup dereference(URI location, int waitMillis) {
        Lookup lookup = activities().startForCaller(new Lookup());
        Held.dereference(Objects.requireNonNull(http), location, waitMillis)
                .thenAccept(answer -> activities().finish(lookup, held, answer));
        return lookup;
    }

    @Override
    public Lookup findService(List<URI> servers, ServiceUrn service, PidfLo location, int waitMillis) {
        Lookup lookup = activities().startForCaller(new Lookup());
        lost.findService(servers, service, location, waitMillis)
                .thenAccept(answer -> activities().finish(lookup, mapped, answer));
        return lookup;
    }
}
