package org.mayday.ra.diameter;

import java.time.Duration;
import java.util.Optional;
import javax.slee.facilities.Tracer;
import javax.slee.resource.ActivityHandle;
import javax.slee.resource.ResourceAdaptorContext;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Initializer;
import org.mayday.profiles.Network;
import org.mayday.profiles.Snapshot;
import org.mayday.profiles.spec.ProfileStore;
import org.mayday.ra.OneShotResourceAdaptor;
import org.mayday.ra.SleeAlarms;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.base.PeerSettings;
import org.mayday.ra.diameter.cx.Cx;
import org.mayday.ra.diameter.cx.CxActivities;
import org.mayday.ra.diameter.cx.CxExchange;
import org.mayday.ra.diameter.cx.CxProvider;
import org.mayday.settings.NodeSettings;

/** The {@code diameter} resource adaptor, of the types {@code rx} and {@code cx}. */
public class DiameterResourceAdaptor extends OneShotResourceAdaptor {
    /** No call waits this long; it only bounds how long a request is remembered. */
    private static final Duration ANSWER_WAIT = Duration.ofSeconds(5);

    /** Two HSSs can be tried before an emergency registration's shortest timer, 8 s, runs out. */
    private static final Duration HSS_WAIT = Duration.ofSeconds(3);

    private static final Duration RECONNECT = Duration.ofSeconds(2);

    private final RxProvider provider = this::openSession;
    private volatile @Nullable Activation activation;
    private CxActivities cx;
    private SleeAlarms cxAlarms;

    @Override
    @Initializer
    public void setResourceAdaptorContext(ResourceAdaptorContext given) {
        super.setResourceAdaptorContext(given);
        cx = new CxActivities(activities());
    }

    @Override
    @Initializer
    public void raActive() {
        NodeSettings settings = NodeSettings.fromSystemProperty();
        if (!settings.rxPeers().isEmpty()) {
            activation = new Activation(settings);
        }
        cxAlarms = new SleeAlarms(context());
        if (!settings.cxPeers().isEmpty()) {
            Tracer tracer = context().getTracer("diameter");
            PeerSettings peers = new PeerSettings(
                    origin(settings, tracer), Cx.APPLICATION, settings.diameterWatchdog(), HSS_WAIT, RECONNECT);
            cx.start(settings, peers, cxAlarms, tracer::info);
        }
    }

    @Override
    public void raStopping() {
        active().ifPresent(current -> current.client.abandonSessions());
    }

    @Override
    public void raInactive() {
        active().ifPresent(current -> {
            current.client.close();
            current.alarms.clearAll();
        });
        activation = null;
        cx.stop();
        cxAlarms.clearAll();
    }

    @Override
    public Object getResourceAdaptorInterface(String className) {
        return className.equals(CxProvider.class.getName()) ? cx : provider;
    }

    @Override
    public @Nullable Object getActivity(ActivityHandle handle) {
        if (handle instanceof CxExchange) {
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
        final SleeAlarms alarms = new SleeAlarms(context());
        final RxActivities activities;
        final RxClient client;

        Activation(NodeSettings settings) {
            Tracer tracer = context().getTracer("diameter");
            activities = new RxActivities(context(), tracer);
            PeerSettings peers = new PeerSettings(
                    origin(settings, tracer), Rx.APPLICATION, settings.diameterWatchdog(), ANSWER_WAIT, RECONNECT);
            client = new RxClient(settings.rxPeers(), settings.rxRealm(), peers, activities, alarms, tracer::info);
        }
    }
}
