package org.mayday.ra.common;

import javax.slee.Address;
import javax.slee.resource.ActivityHandle;
import javax.slee.resource.FireableEventType;
import javax.slee.resource.ReceivableService;
import javax.slee.resource.ResourceAdaptorContext;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Initializer;

/** A resource adaptor all of whose activities are {@link OneShotActivities}. */
public abstract class OneShotResourceAdaptor extends PlainResourceAdaptor {
    private OneShotActivities activities;

    @Override
    @Initializer
    public void setResourceAdaptorContext(ResourceAdaptorContext given) {
        super.setResourceAdaptorContext(given);
        activities = new OneShotActivities(given);
    }

    protected final OneShotActivities activities() {
        return activities;
    }

    @Override
    public @Nullable Object getActivity(ActivityHandle handle) {
        return activities.activity(handle);
    }

    @Override
    public @Nullable ActivityHandle getActivityHandle(Object activity) {
        return activities.handle(activity);
    }

    @Override
    public void activityEnded(ActivityHandle handle) {
        activities.ended(handle);
    }

    @Override
    public void eventUnreferenced(
            ActivityHandle handle,
            FireableEventType type,
            Object event,
            Address address,
            ReceivableService service,
            int flags) {
        activities.delivered(handle);
    }
}
