package org.mayday.ra.sip;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.slee.EventTypeID;
import javax.slee.UnrecognizedEventException;
import javax.slee.facilities.Tracer;
import javax.slee.resource.ActivityFlags;
import javax.slee.resource.ActivityHandle;
import javax.slee.resource.FireEventException;
import javax.slee.resource.FireableEventType;
import javax.slee.resource.ResourceAdaptorContext;
import javax.slee.resource.SleeEndpoint;
import javax.slee.resource.StartActivityException;
import org.jspecify.annotations.Nullable;

/** The activities and events that this adaptor adds to Restcomm's. */
final class NodeActivities {
    private static final int LANES = 8;

    private final SleeEndpoint endpoint;
    private final Tracer tracer;
    private final FireableEventType stateless;
    private final FireableEventType located;
    private final Lane[] lanes = new Lane[LANES];
    private final Set<ActivityHandle> live = ConcurrentHashMap.newKeySet();
    private boolean stopping;

    NodeActivities(ResourceAdaptorContext context) throws UnrecognizedEventException {
        endpoint = context.getSleeEndpoint();
        tracer = context.getTracer("sip");
        stateless = context.getEventLookupFacility().getFireableEventType(eventType("StatelessMessage"));
        located = context.getEventLookupFacility().getFireableEventType(eventType("HostLocated"));
    }

    private static EventTypeID eventType(String name) {
        return new EventTypeID("org.mayday.sip." + name, "org.mayday", "1");
    }

    static boolean owns(Object activityOrHandle) {
        return activityOrHandle instanceof Lane || activityOrHandle instanceof HostLookup;
    }

    void fire(StatelessMessage message) {
        try {
            Lane lane = lane(Math.floorMod(message.callId().hashCode(), LANES));
            if (lane != null) {
                endpoint.fireEvent(lane, stateless, message, null, null);
            }
        } catch (StartActivityException | FireEventException e) {
            tracer.warning("The SLEE did not take a SIP message: " + e.getMessage());
        }
    }

    private synchronized @Nullable Lane lane(int index) throws StartActivityException {
        if (lanes[index] == null && !stopping) {
            Lane lane = new Lane();
            live.add(lane);
            endpoint.startActivity(lane, lane, ActivityFlags.REQUEST_ENDED_CALLBACK);
            lanes[index] = lane;
        }
        return lanes[index];
    }

    HostLookup startLookup() {
        HostLookup lookup = new HostLookup();
        live.add(lookup);
        try {
            endpoint.startActivitySuspended(lookup, lookup, ActivityFlags.REQUEST_ENDED_CALLBACK);
        } catch (StartActivityException e) {
            live.remove(lookup);
            throw new IllegalStateException(e);
        }
        return lookup;
    }

    void finish(HostLookup lookup) {
        try {
            endpoint.fireEvent(lookup, located, new HostLocated(), null, null);
        } catch (FireEventException e) {
            tracer.warning("The SLEE did not take a DNS answer: " + e.getMessage());
        } finally {
            endpoint.endActivity(lookup);
        }
    }

    boolean isLive(ActivityHandle handle) {
        return live.contains(handle);
    }

    synchronized void ended(ActivityHandle handle) {
        live.remove(handle);
        int index = Arrays.asList(lanes).indexOf(handle);
        if (index >= 0) {
            lanes[index] = null;
        }
    }

    /** The SLEE deactivates an entity only when its activities have ended. */
    synchronized void endLanes() {
        stopping = true;
        for (int i = 0; i < LANES; i++) {
            if (lanes[i] != null) {
                endpoint.endActivity(lanes[i]);
                lanes[i] = null;
            }
        }
    }
}
