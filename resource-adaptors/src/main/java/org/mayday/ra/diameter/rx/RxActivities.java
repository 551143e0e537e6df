package org.mayday.ra.diameter.rx;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.slee.EventTypeID;
import javax.slee.SLEEException;
import javax.slee.UnrecognizedEventException;
import javax.slee.facilities.EventLookupFacility;
import javax.slee.facilities.Tracer;
import javax.slee.resource.ActivityFlags;
import javax.slee.resource.ActivityHandle;
import javax.slee.resource.EventFlags;
import javax.slee.resource.FireEventException;
import javax.slee.resource.FireableEventType;
import javax.slee.resource.ResourceAdaptorContext;
import javax.slee.resource.SleeEndpoint;
import javax.slee.resource.StartActivityException;
import org.mayday.ra.diameter.rx.type.RxSession;

/** Rx sessions as SLEE activities, and what happens in them as SLEE events. */
public final class RxActivities implements RxEvents {
    private final SleeEndpoint endpoint;
    private final Tracer tracer;
    private final Map<Class<?>, FireableEventType> eventTypes = new ConcurrentHashMap<>();
    private final EventLookupFacility lookup;
    private final Map<ActivityHandle, RxSession> sessions = new ConcurrentHashMap<>();

    public RxActivities(ResourceAdaptorContext context, Tracer tracer) {
        this.endpoint = context.getSleeEndpoint();
        this.tracer = tracer;
        this.lookup = context.getEventLookupFacility();
    }

    private FireableEventType typeOf(Class<?> event) {
        EventTypeID id = new EventTypeID("org.mayday.rx." + event.getSimpleName(), "org.mayday", "1");
        try {
            return lookup.getFireableEventType(id);
        } catch (UnrecognizedEventException missing) {
            throw new IllegalStateException(id + " is not deployed", missing);
        }
    }

    /** Returns false if the SLEE takes no new activity; the call then goes on without Rx. */
    public boolean start(RxSession session) {
        SessionHandle handle = new SessionHandle(session);
        sessions.put(handle, session);
        try {
            endpoint.startActivitySuspended(
                    handle,
                    session,
                    ActivityFlags.REQUEST_ENDED_CALLBACK | ActivityFlags.REQUEST_ACTIVITY_UNREFERENCED_CALLBACK);
            return true;
        } catch (StartActivityException | IllegalStateException | SLEEException refused) {
            tracer.warning("Cannot start an Rx session: " + refused);
            sessions.remove(handle);
            session.terminate();
            return false;
        }
    }

    public Optional<RxSession> find(ActivityHandle handle) {
        return Optional.ofNullable(sessions.get(handle));
    }

    /** The SLEE is done with the activity, whoever ended it. */
    public void forget(ActivityHandle handle) {
        RxSession session = sessions.remove(handle);
        if (session != null) {
            session.terminate();
        }
    }

    @Override
    public void fire(RxSession session, Object event) {
        try {
            endpoint.fireEvent(
                    new SessionHandle(session),
                    eventTypes.computeIfAbsent(event.getClass(), this::typeOf),
                    event,
                    null,
                    null,
                    EventFlags.REQUEST_PROCESSING_FAILED_CALLBACK);
        } catch (FireEventException | RuntimeException refused) {
            tracer.warning(
                    "Cannot deliver " + event.getClass().getSimpleName() + " of " + session.id() + ": " + refused);
        }
    }

    @Override
    public void ended(RxSession session) {
        SessionHandle handle = new SessionHandle(session);
        try {
            if (sessions.containsKey(handle)) {
                endpoint.endActivity(handle);
            }
        } catch (RuntimeException refused) {
            sessions.remove(handle);
            tracer.warning("Cannot end the activity of " + session.id() + ": " + refused);
        }
    }
}
