package org.mayday.container.resource;

import javax.slee.Address;
import javax.slee.resource.ActivityFlags;
import javax.slee.resource.ActivityHandle;
import javax.slee.resource.EventFlags;
import javax.slee.resource.FireEventException;
import javax.slee.resource.FireableEventType;
import javax.slee.resource.ReceivableService;
import javax.slee.resource.StartActivityException;
import org.jspecify.annotations.Nullable;

/** The methods of Restcomm's endpoint that only restate others. Its own resource adaptors cast to this interface. */
interface EndpointVariants extends org.mobicents.slee.container.resource.SleeEndpoint {
    // The forms without flags.

    @Override
    default void startActivity(ActivityHandle handle, Object activity) throws StartActivityException {
        startActivity(handle, activity, ActivityFlags.NO_FLAGS);
    }

    @Override
    default void startActivitySuspended(ActivityHandle handle, Object activity) throws StartActivityException {
        startActivitySuspended(handle, activity, ActivityFlags.NO_FLAGS);
    }

    @Override
    default void startActivityTransacted(ActivityHandle handle, Object activity) throws StartActivityException {
        startActivityTransacted(handle, activity, ActivityFlags.NO_FLAGS);
    }

    @Override
    default void fireEvent(
            ActivityHandle handle,
            FireableEventType type,
            Object event,
            @Nullable Address address,
            @Nullable ReceivableService service)
            throws FireEventException {
        fireEvent(handle, type, event, address, service, EventFlags.NO_FLAGS);
    }

    @Override
    default void fireEventTransacted(
            ActivityHandle handle,
            FireableEventType type,
            Object event,
            @Nullable Address address,
            @Nullable ReceivableService service)
            throws FireEventException {
        fireEventTransacted(handle, type, event, address, service, EventFlags.NO_FLAGS);
    }

    // Without a cluster, a replicated activity is like any other.

    @Override
    default void fireEventOnReplicatedActivity(
            ActivityHandle handle,
            FireableEventType type,
            Object event,
            @Nullable Address address,
            @Nullable ReceivableService service)
            throws FireEventException {
        fireEvent(handle, type, event, address, service);
    }

    @Override
    default void fireEventOnReplicatedActivity(
            ActivityHandle handle,
            FireableEventType type,
            Object event,
            @Nullable Address address,
            @Nullable ReceivableService service,
            int flags)
            throws FireEventException {
        fireEvent(handle, type, event, address, service, flags);
    }

    @Override
    default void fireEventTransactedOnReplicatedActivity(
            ActivityHandle handle,
            FireableEventType type,
            Object event,
            @Nullable Address address,
            @Nullable ReceivableService service)
            throws FireEventException {
        fireEventTransacted(handle, type, event, address, service);
    }

    @Override
    default void fireEventTransactedOnReplicatedActivity(
            ActivityHandle handle,
            FireableEventType type,
            Object event,
            @Nullable Address address,
            @Nullable ReceivableService service,
            int flags)
            throws FireEventException {
        fireEventTransacted(handle, type, event, address, service, flags);
    }

    @Override
    default void endReplicatedActivity(ActivityHandle handle) {
        endActivity(handle);
    }

    @Override
    default void endReplicatedActivityTransacted(ActivityHandle handle) {
        endActivityTransacted(handle);
    }

    @Override
    default void suspendReplicatedActivity(ActivityHandle handle) {
        suspendActivity(handle);
    }

    @Override
    default boolean replicatedActivityExists(ActivityHandle handle) {
        return activityExists(handle);
    }
}
