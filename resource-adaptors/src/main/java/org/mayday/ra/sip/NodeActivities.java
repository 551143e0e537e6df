package org.mayday.ra.sip;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.slee.facilities.Tracer;
import javax.slee.resource.ActivityFlags;
import javax.slee.resource.ActivityHandle;
import javax.slee.resource.EventFlags;
import javax.slee.resource.FireEventException;
import javax.slee.resource.FireableEventType;
import javax.slee.resource.ResourceAdaptorContext;
import javax.slee.resource.SleeEndpoint;
import javax.slee.resource.StartActivityException;
import org.jspecify.annotations.Nullable;
import org.mayday.ra.OneShotActivities;
import org.mayday.ra.ipsec.Installation;
import org.mayday.ra.ipsec.Installed;

/** The activities and events that this adaptor adds to Restcomm's. */
final class NodeActivities {
    private static final int LANES = 8;

    private final SleeEndpoint endpoint;
    private final Tracer tracer;
    private final OneShotActivities oneShots;
    private final FireableEventType stateless;
    private final FireableEventType located;
    private final FireableEventType installed;
    private final FireableEventType marker;
    private final Backlog backlog =
            new Backlog(System::nanoTime, this::mark, Runtime.getRuntime().maxMemory() / 16);
    private final Lane[] lanes = new Lane[LANES];
    private final Set<ActivityHandle> live = ConcurrentHashMap.newKeySet();
    private boolean stopping;

    NodeActivities(ResourceAdaptorContext context) {
        endpoint = context.getSleeEndpoint();
        tracer = context.getTracer("sip");
        oneShots = new OneShotActivities(context);
        stateless = oneShots.eventType("sip.StatelessMessage");
        marker = oneShots.eventType("sip.Marker");
        installed = oneShots.eventType("ipsec.Installed");
        located = oneShots.eventType("sip.HostLocated");
    }

    static boolean owns(Object activityOrHandle) {
        return activityOrHandle instanceof Lane
                || activityOrHandle instanceof HostLookup
                || activityOrHandle instanceof Installation;
    }

    Backlog backlog() {
        return backlog;
    }

    private void mark(Marker event) {
        try {
            Lane lane = lane(0);
            if (lane != null) {
                mark(lane, event);
            }
        } catch (StartActivityException | RuntimeException notTaken) {
            event.whenPassed.run();
        }
    }

    /** Sends a marker behind the events that an activity has now. */
    void mark(ActivityHandle activity, Marker event) {
        try {
            endpoint.fireEvent(activity, marker, event, null, null, EventFlags.REQUEST_EVENT_UNREFERENCED_CALLBACK);
        } catch (FireEventException | RuntimeException notTaken) {
            event.whenPassed.run();
        }
    }

    void delivered(ActivityHandle handle) {
        oneShots.delivered(handle);
    }

    void fire(StatelessMessage message) {
        if (backlog.isFull()) {
            return;
        }
        backlog.grew(message.length());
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
        return oneShots.startForCaller(new HostLookup());
    }

    void finish(HostLookup lookup) {
        oneShots.finish(lookup, located, new HostLocated());
    }

    Installation startInstallation() {
        return oneShots.startForCaller(new Installation());
    }

    void finish(Installation installation, boolean taken) {
        oneShots.finish(installation, installed, new Installed(taken));
    }

    boolean isLive(ActivityHandle handle) {
        return live.contains(handle) || oneShots.activity(handle) != null;
    }

    synchronized void ended(ActivityHandle handle) {
        oneShots.ended(handle);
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
