package org.mayday.ra.common;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.slee.EventTypeID;
import javax.slee.UnrecognizedEventException;
import javax.slee.resource.ActivityFlags;
import javax.slee.resource.ActivityHandle;
import javax.slee.resource.EventFlags;
import javax.slee.resource.FireEventException;
import javax.slee.resource.FireableEventType;
import javax.slee.resource.ResourceAdaptorContext;
import javax.slee.resource.StartActivityException;
import javax.slee.resource.UnrecognizedActivityHandleException;
import org.jspecify.annotations.Nullable;

/** Activities that fire one event and end. Each is its own handle. */
public final class OneShotActivities {
    /** The first ends the activity, whether or not its handler has failed. */
    private static final int CALLBACKS =
            EventFlags.REQUEST_EVENT_UNREFERENCED_CALLBACK | EventFlags.REQUEST_PROCESSING_FAILED_CALLBACK;

    private final ResourceAdaptorContext context;
    private final Set<ActivityHandle> live = ConcurrentHashMap.newKeySet();

    public OneShotActivities(ResourceAdaptorContext context) {
        this.context = context;
    }

    /** One of Mayday's own event types. */
    public FireableEventType eventType(String name) {
        try {
            return context.getEventLookupFacility()
                    .getFireableEventType(new EventTypeID("org.mayday." + name, "org.mayday", "1"));
        } catch (UnrecognizedEventException e) {
            throw new IllegalStateException(e);
        }
    }

    /** For the SBB that is calling: the event waits until its handler has returned, so that it can attach first. */
    public <A extends ActivityHandle> A startForCaller(A activity) {
        live.add(activity);
        try {
            context.getSleeEndpoint().startActivitySuspended(activity, activity, ActivityFlags.REQUEST_ENDED_CALLBACK);
            return activity;
        } catch (StartActivityException e) {
            live.remove(activity);
            throw new IllegalStateException(e);
        }
    }

    /** For an initial event. */
    public void fireOnNew(ActivityHandle activity, FireableEventType type, Object event) {
        live.add(activity);
        try {
            context.getSleeEndpoint().startActivity(activity, activity, ActivityFlags.REQUEST_ENDED_CALLBACK);
        } catch (StartActivityException e) {
            live.remove(activity);
            throw new IllegalStateException(e);
        }
        finish(activity, type, event);
    }

    /**
     * The activity ends only when its event has been delivered. On Restcomm, an end that comes while the SBB's
     * transaction is still open can undo its attachment, and the event then reaches nobody.
     */
    public void finish(ActivityHandle activity, FireableEventType type, Object event) {
        try {
            context.getSleeEndpoint().fireEvent(activity, type, event, null, null, CALLBACKS);
        } catch (FireEventException | RuntimeException e) {
            context.getTracer("events").warning("The SLEE did not take " + type.getEventType() + ": " + e);
            delivered(activity);
        }
    }

    /** For {@code eventUnreferenced}. */
    public void delivered(ActivityHandle handle) {
        try {
            if (live.contains(handle)) {
                context.getSleeEndpoint().endActivity(handle);
            }
        } catch (UnrecognizedActivityHandleException endedMeanwhile) {
            live.remove(handle);
        }
    }

    /** For {@code getActivity}. */
    public @Nullable Object activity(ActivityHandle handle) {
        return live.contains(handle) ? handle : null;
    }

    /** For {@code getActivityHandle}. */
    public @Nullable ActivityHandle handle(Object activity) {
        return activity instanceof ActivityHandle && live.contains((ActivityHandle) activity)
                ? (ActivityHandle) activity
                : null;
    }

    public void ended(ActivityHandle handle) {
        live.remove(handle);
    }
}
