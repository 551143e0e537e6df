package org.mayday.ra.diameter.rx;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.slee.ServiceID;
import javax.slee.resource.ActivityHandle;
import javax.slee.resource.ReceivableService;
import javax.slee.resource.ResourceAdaptorContext;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Initializer;
import org.mayday.ra.common.AdaptorLink;
import org.mayday.ra.common.OneShotResourceAdaptor;
import org.mayday.ra.diameter.rx.type.RxProvider;
import org.mayday.ra.diameter.rx.type.RxSession;
import org.mayday.ra.store.type.Store;

/** A resource adaptor of the type {@code rx}: its sessions are activities. */
public abstract class RxResourceAdaptor extends OneShotResourceAdaptor implements RxProvider {
    private final AdaptorLink<Store> store = new AdaptorLink<>(Store.class);
    private final Set<ServiceID> stoppedServices = ConcurrentHashMap.newKeySet();
    private RxActivities sessions;

    @Override
    @Initializer
    public void setResourceAdaptorContext(ResourceAdaptorContext given) {
        super.setResourceAdaptorContext(given);
        sessions = new RxActivities(given, given.getTracer("sessions"));
    }

    /** Empty while there is no server to ask. */
    protected abstract Optional<RxSession> newSession(String key);

    protected final RxEvents events() {
        return sessions;
    }

    /** Empty until the store has been activated. */
    protected final Optional<Store> store() {
        return store.find();
    }

    @Override
    public final Optional<RxSession> openSession(String key) {
        return newSession(key).filter(sessions::start);
    }

    @Override
    public Object getResourceAdaptorInterface(String className) {
        return this;
    }

    @Override
    public final @Nullable Object getActivity(ActivityHandle handle) {
        return handle instanceof SessionHandle ? sessions.find(handle).orElse(null) : super.getActivity(handle);
    }

    @Override
    public final @Nullable ActivityHandle getActivityHandle(Object activity) {
        ActivityHandle handle = activity instanceof RxSession
                ? new SessionHandle((RxSession) activity)
                : super.getActivityHandle(activity);
        return handle != null && getActivity(handle) != null ? handle : null;
    }

    @Override
    public final void activityEnded(ActivityHandle handle) {
        super.activityEnded(handle);
        sessions.forget(handle);
    }

    @Override
    public final void administrativeRemove(ActivityHandle handle) {
        activityEnded(handle);
    }

    @Override
    public final void serviceStopping(ReceivableService service) {
        stoppedServices.add(service.getService());
    }

    @Override
    public final void serviceActive(ReceivableService service) {
        stoppedServices.remove(service.getService());
    }

    /**
     * No SBB is attached to the session, as after a rollback, so nobody else would end it. The calls of a service that
     * stops go on, and keep their bearers.
     */
    @Override
    public final void activityUnreferenced(ActivityHandle handle) {
        if (stoppedServices.isEmpty()) {
            sessions.find(handle).ifPresent(RxSession::terminate);
        }
    }
}
