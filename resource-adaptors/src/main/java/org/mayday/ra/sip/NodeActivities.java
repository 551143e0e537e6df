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
import org.mayday.ra.common.OneShotActivities;
import org.mayday.ra.sip.ipsec.type.Installation;
import org.mayday.ra.sip.ipsec.type.Installed;
import org.mayday.ra.sip.overload.Backlog;
import org.mayday.ra.sip.type.HostLocated;
import org.mayday.ra.sip.type.HostLookup;
import org.mayday.ra.sip.type.Marker;
import org.mayday.ra.sip.type.StatelessActivity;
import org.mayday.ra.sip.type.StatelessMessage;

/** The activities and events that this adaptor adds to Restcomm's. */
final class NodeActivities {
    private static final int STATELESS_ACTIVITIES = 8;

    private final SleeEndpoint endpoint;
    private final Tracer tracer;
    private final OneShotActivities oneShots;
    private final FireableEventType stateless;
    private final FireableEventType located;
    private final FireableEventType installed;
    private final FireableEventType marker;
    private final Backlog backlog =
            new Backlog(System::nanoTime, this::mark, Runtime.getRuntime().maxMemory() / 16);
    private final StatelessActivity[] carriers = new StatelessActivity[STATELESS_ACTIVITIES];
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
        return activityOrHandle instanceof StatelessActivity
                || activityOrHandle instanceof HostLookup
                || activityOrHandle instanceof Installation;
    }

    Backlog backlog() {
        return backlog;
    }

    private void mark(Marker event) {
        try {
            StatelessActivity carrier = statelessActivity(0);
            if (carrier != null) {
                mark(carrier, event);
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
            StatelessActivity carrier =
                    statelessActivity(Math.floorMod(message.callId().hashCode(), STATELESS_ACTIVITIES));
            if (carrier != null) {
                endpoint.fireEvent(
                        carrier, stateless, message, null, null, EventFlags.REQUEST_PROCESSING_FAILED_CALLBACK);
            }
        } catch (StartActivityException | FireEventException e) {
            tracer.warning("The SLEE did not take a SIP message: " + e.getMessage());
        }
    }

    private synchronized @Nullable StatelessActivity statelessActivity(int index) throws StartActivityException {
        if (carriers[index] == null && !stopping) {
            StatelessActivity carrier = new StatelessActivity();
            live.add(carrier);
            endpoint.startActivity(carrier, carrier, ActivityFlags.REQUEST_ENDED_CALLBACK);
            carriers[index] = carrier;
        }
        return carriers[index];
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
        int index = Arrays.asList(carriers).indexOf(handle);
        if (index >= 0) {
            carriers[index] = null;
        }
    }

    /** The SLEE deactivates an entity only when its activities have ended. */
    synchronized void endStateless() {
        stopping = true;
        for (int i = 0; i < STATELESS_ACTIVITIES; i++) {
            if (carriers[i] != null) {
                endpoint.endActivity(carriers[i]);
                carriers[i] = null;
            }
        }
    }
}
