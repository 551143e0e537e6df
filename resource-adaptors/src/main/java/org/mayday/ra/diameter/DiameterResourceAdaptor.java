package org.mayday.ra.diameter;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.slee.Address;
import javax.slee.facilities.Tracer;
import javax.slee.resource.ActivityHandle;
import javax.slee.resource.FireableEventType;
import javax.slee.resource.ReceivableService;
import javax.slee.resource.ResourceAdaptorContext;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Initializer;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Network;
import org.mayday.profiles.spec.ProfileStore;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.base.PeerGroup;
import org.mayday.ra.diameter.base.PeerSettings;
import org.mayday.ra.diameter.base.Peers;
import org.mayday.ra.diameter.cx.CxActivities;
import org.mayday.ra.diameter.cx.CxClient;
import org.mayday.ra.diameter.cx.HssCommand;
import org.mayday.ra.diameter.cx.type.CxProvider;
import org.mayday.ra.diameter.e2.E2Client;
import org.mayday.ra.diameter.e2.type.E2Provider;
import org.mayday.ra.diameter.rx.RxClient;
import org.mayday.ra.diameter.rx.RxResourceAdaptor;
import org.mayday.ra.diameter.rx.type.RxSession;
import org.mayday.settings.NodeSettings;

/** The {@code diameter} resource adaptor, of the types {@code rx}, {@code cx} and {@code e2}. */
public class DiameterResourceAdaptor extends RxResourceAdaptor {
    /** No call waits this long; it only bounds how long a request is remembered. */
    private static final Duration PCRF_WAIT = Duration.ofSeconds(5);

    /** Two HSSs can be tried before an emergency registration's shortest timer, 8 s, runs out. */
    private static final Duration HSS_WAIT = Duration.ofSeconds(3);

    /** A handset waits this long for each CLF before it is challenged by digest instead. */
    private static final Duration CLF_WAIT = Duration.ofSeconds(2);

    private static final Duration RECONNECT = Duration.ofSeconds(2);

    private @Nullable Peers peers;
    private volatile @Nullable RxClient rx;
    private CxActivities cx;
    private E2Client e2;

    @Override
    @Initializer
    public void setResourceAdaptorContext(ResourceAdaptorContext given) {
        super.setResourceAdaptorContext(given);
        cx = new CxActivities(activities());
        e2 = new E2Client(activities());
    }

    @Override
    public void raActive() {
        NodeSettings settings = NodeSettings.fromSystemProperty();
        if (settings.rxPeers().isEmpty()
                && settings.cxPeers().isEmpty()
                && settings.e2Peers().isEmpty()) {
            return;
        }
        Tracer tracer = context().getTracer("diameter");
        Peers links =
                new Peers(new PeerSettings(origin(settings, tracer), settings.diameterWatchdog(), RECONNECT, settings));
        peers = links;
        Map<String, PeerGroup> groups = new TreeMap<>();
        if (!settings.rxPeers().isEmpty()) {
            RxClient client = new RxClient(links, settings, PCRF_WAIT, this::store, events(), status(), tracer::info);
            groups.put("rx", client.pcrfs());
            rx = client;
        }
        if (!settings.cxPeers().isEmpty()) {
            CxClient client = new CxClient(links, settings, HSS_WAIT, cx::deliver, status(), tracer::info);
            groups.put("cx", client.hsses());
            cx.start(client);
        }
        status().setDiagnosis(() -> groups.entrySet().stream()
                .flatMap(group -> group.getValue().diagnose(group.getKey()).stream())
                .collect(Collectors.toList()));
        e2.start(links, settings.e2Peers(), CLF_WAIT, status(), tracer::info);
        links.start();
    }

    @Override
    public void raStopping() {
        rx().ifPresent(RxClient::abandonSessions);
    }

    @Override
    public void raInactive() {
        rx = null;
        cx.stop();
        e2.stop();
        if (peers != null) {
            peers.close();
            peers = null;
        }
        status().reset();
    }

    @Override
    public Object getResourceAdaptorInterface(String className) {
        if (className.equals(E2Provider.class.getName())) {
            return e2;
        }
        return className.equals(CxProvider.class.getName()) ? cx : this;
    }

    @Override
    protected Optional<RxSession> newSession(String key) {
        return rx().flatMap(client -> client.openSession(key));
    }

    @Override
    public void endSession(String key) {
        rx().ifPresent(client -> client.endSession(key));
    }

    /** A command whose handler has failed is still unanswered. */
    @Override
    public void eventUnreferenced(
            ActivityHandle handle,
            FireableEventType type,
            Object event,
            Address address,
            ReceivableService service,
            int flags) {
        super.eventUnreferenced(handle, type, event, address, service, flags);
        if (event instanceof HssCommand) {
            ((HssCommand) event).refuseIfUnanswered();
        }
    }

    private Optional<RxClient> rx() {
        return Optional.ofNullable(rx);
    }

    private Origin origin(NodeSettings settings, Tracer tracer) {
        ProfileStore store = new ProfileStore(context());
        Network network = store.has(Network.TABLE)
                ? store.read(Network.TABLE, problem -> tracer.warning(problem.toString()))
                        .single()
                : Snapshot.EMPTY.network();
        return new Origin(settings.diameterHost(network.domain()), settings.diameterRealm(network.domain()));
    }
}
