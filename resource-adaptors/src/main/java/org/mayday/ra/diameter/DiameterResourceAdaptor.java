package org.mayday.ra.diameter;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.slee.Address;
import javax.slee.ServiceID;
import javax.slee.facilities.Tracer;
import javax.slee.resource.ActivityHandle;
import javax.slee.resource.FailureReason;
import javax.slee.resource.FireableEventType;
import javax.slee.resource.ReceivableService;
import javax.slee.resource.ResourceAdaptorContext;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Initializer;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Network;
import org.mayday.profiles.spec.ProfileStore;
import org.mayday.ra.common.OneShotResourceAdaptor;
import org.mayday.ra.diameter.base.AvpType;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.base.PeerSettings;
import org.mayday.ra.diameter.cx.Cx;
import org.mayday.ra.diameter.cx.CxActivities;
import org.mayday.ra.diameter.cx.HssCommand;
import org.mayday.ra.diameter.cx.type.CxExchange;
import org.mayday.ra.diameter.cx.type.CxProvider;
import org.mayday.ra.diameter.e2.E2;
import org.mayday.ra.diameter.e2.E2Client;
import org.mayday.ra.diameter.e2.type.ClfQuery;
import org.mayday.ra.diameter.e2.type.E2Provider;
import org.mayday.ra.diameter.rx.Rx;
import org.mayday.ra.diameter.rx.RxActivities;
import org.mayday.ra.diameter.rx.RxClient;
import org.mayday.ra.diameter.rx.SessionHandle;
import org.mayday.ra.diameter.rx.type.RxProvider;
import org.mayday.ra.diameter.rx.type.RxSession;
import org.mayday.settings.NodeSettings;

/** The {@code diameter} resource adaptor, of the types {@code rx}, {@code cx} and {@code e2}. */
public class DiameterResourceAdaptor extends OneShotResourceAdaptor {
    /** No call waits this long; it only bounds how long a request is remembered. */
    private static final Duration ANSWER_WAIT = Duration.ofSeconds(5);

    /** Two HSSs can be tried before an emergency registration's shortest timer, 8 s, runs out. */
    private static final Duration HSS_WAIT = Duration.ofSeconds(3);

    /** A handset waits this long, at most, before it is challenged by digest instead. */
    private static final Duration CLF_WAIT = Duration.ofSeconds(2);

    private static final Duration RECONNECT = Duration.ofSeconds(2);

    private final RxProvider provider = this::openSession;
    private final Set<ServiceID> stoppedServices = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Activation activation;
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
    @Initializer
    public void raActive() {
        NodeSettings settings = NodeSettings.fromSystemProperty();
        if (!settings.rxPeers().isEmpty()) {
            activation = new Activation(settings);
        }

        if (!settings.cxPeers().isEmpty()) {
            Tracer tracer = context().getTracer("diameter");
            PeerSettings peers = new PeerSettings(
                    origin(settings, tracer), Cx.APPLICATION, settings.diameterWatchdog(), HSS_WAIT, RECONNECT);
            cx.start(settings, peers, status(), tracer::info);
        }
        if (!settings.e2Peers().isEmpty()) {
            Origin origin = origin(settings, context().getTracer("diameter"));
            PeerSettings peers = new PeerSettings(
                    origin, AvpType.VENDOR_ETSI, E2.APPLICATION, settings.diameterWatchdog(), CLF_WAIT, RECONNECT);
            e2.start(settings.e2Peers(), peers, status());
        }
    }

    @Override
    public void raStopping() {
        active().ifPresent(current -> current.client.abandonSessions());
    }

    @Override
    public void raInactive() {
        active().ifPresent(current -> current.client.close());
        activation = null;
        cx.stop();
        e2.stop();
        status().reset();
    }

    @Override
    public Object getResourceAdaptorInterface(String className) {
        if (className.equals(E2Provider.class.getName())) {
            return e2;
        }
        return className.equals(CxProvider.class.getName()) ? cx : provider;
    }

    @Override
    public @Nullable Object getActivity(ActivityHandle handle) {
        if (handle instanceof CxExchange || handle instanceof ClfQuery) {
            return super.getActivity(handle);
        }
        return active().flatMap(current -> current.activities.find(handle)).orElse(null);
    }

    @Override
    public @Nullable ActivityHandle getActivityHandle(Object activity) {
        ActivityHandle handle = activity instanceof RxSession
                ? new SessionHandle((RxSession) activity)
                : super.getActivityHandle(activity);
        return handle != null && getActivity(handle) != null ? handle : null;
    }

    @Override
    public void activityEnded(ActivityHandle handle) {
        super.activityEnded(handle);
        active().ifPresent(current -> current.activities.forget(handle));
    }

    @Override
    public void administrativeRemove(ActivityHandle handle) {
        activityEnded(handle);
    }

    @Override
    public void serviceStopping(ReceivableService service) {
        stoppedServices.add(service.getService());
    }

    @Override
    public void serviceActive(ReceivableService service) {
        stoppedServices.remove(service.getService());
    }

    /**
     * No SBB is attached to the Rx session, as after a rollback, so nobody else would end it. The calls of a service that
     * stops go on, and keep their bearers.
     */
    @Override
    public void activityUnreferenced(ActivityHandle handle) {
        if (stoppedServices.isEmpty()) {
            active().flatMap(current -> current.activities.find(handle)).ifPresent(RxSession::terminate);
        }
    }

    @Override
    public void eventProcessingFailed(
            ActivityHandle handle,
            FireableEventType type,
            Object event,
            Address address,
            ReceivableService service,
            int flags,
            FailureReason reason) {
        super.eventProcessingFailed(handle, type, event, address, service, flags, reason);
        if (event instanceof HssCommand) {
            ((HssCommand) event).refuseIfUnanswered();
        }
    }

    private Optional<RxSession> openSession() {
        return active().flatMap(current -> current.client.openSession().filter(current.activities::start));
    }

    private Optional<Activation> active() {
        return Optional.ofNullable(activation);
    }

    private Origin origin(NodeSettings settings, Tracer tracer) {
        ProfileStore store = new ProfileStore(context());
        Network network = store.has(Network.TABLE)
                ? store.read(Network.TABLE, problem -> tracer.warning(problem.toString()))
                        .single()
                : Snapshot.EMPTY.network();
        return new Origin(settings.diameterHost(network.domain()), settings.diameterRealm(network.domain()));
    }

    /** What one raActive made. */
    private final class Activation {

        final RxActivities activities;
        final RxClient client;

        Activation(NodeSettings settings) {
            Tracer tracer = context().getTracer("diameter");
            activities = new RxActivities(context(), tracer);
            PeerSettings peers = new PeerSettings(
                    origin(settings, tracer), Rx.APPLICATION, settings.diameterWatchdog(), ANSWER_WAIT, RECONNECT);
            client = new RxClient(settings.rxPeers(), settings.rxRealm(), peers, activities, status(), tracer::info);
        }
    }
}
