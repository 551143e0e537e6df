package org.mayday.container.resource;

import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.slee.Address;
import javax.slee.resource.ActivityAlreadyExistsException;
import javax.slee.resource.ActivityFlags;
import javax.slee.resource.ActivityHandle;
import javax.slee.resource.ActivityIsEndingException;
import javax.slee.resource.FireableEventType;
import javax.slee.resource.IllegalEventException;
import javax.slee.resource.ReceivableService;
import javax.slee.resource.ResourceAdaptor;
import javax.slee.resource.UnrecognizedActivityHandleException;
import org.jspecify.annotations.Nullable;
import org.mayday.container.routing.ActivityContext;
import org.mayday.container.routing.ActivityOwner;
import org.mayday.container.routing.EventRouter;
import org.mayday.container.routing.EventType;
import org.mayday.container.routing.RoutedEvent;
import org.mayday.container.transaction.LocalTransaction;
import org.mayday.container.transaction.Transactions;

/** The activities of one resource adaptor entity. */
final class AdaptorEndpoint implements EndpointVariants {

    private final Map<ActivityHandle, ActivityContext> activities = new ConcurrentHashMap<>();
    private final Set<EventType> eventTypes = new HashSet<>();
    private final ResourceAdaptor adaptor;
    private final EventRouter router;
    private final Transactions transactions;
    private volatile boolean active;

    AdaptorEndpoint(ResourceAdaptor adaptor, Adaptor component, Facilities facilities) {
        this.adaptor = adaptor;
        router = facilities.router();
        transactions = facilities.transactions();
        component.types().forEach(type -> eventTypes.addAll(type.events));
    }

    void open() {
        active = true;
    }

    /** Ends the activities that are left, and waits for their end events. */
    void close() {
        active = false;
        router.await(() -> activities.values().forEach(ActivityContext::end));
        router.await(activities::clear);
    }

    boolean mayFire(EventType type) {
        return eventTypes.contains(type);
    }

    @Nullable
    ActivityContext find(ActivityHandle handle) {
        return activities.get(handle);
    }

    private ActivityContext require(ActivityHandle handle) {
        ActivityContext activity = activities.get(handle);
        if (activity == null) {
            throw new UnrecognizedActivityHandleException(handle.toString());
        }
        return activity;
    }

    @Override
    public void startActivity(ActivityHandle handle, Object activity, int flags) {
        Objects.requireNonNull(activity, "activity");
        if (!active) {
            throw new IllegalStateException("The resource adaptor is not active");
        }
        activities.compute(handle, (key, known) -> {
            if (known != null) {
                throw new ActivityAlreadyExistsException(handle.toString());
            }
            return new ActivityContext(router, new Owner(handle, flags));
        });
    }

    /** Only an SBB's call may suspend an activity: the router is busy with that SBB until its transaction ends. */
    @Override
    public void startActivitySuspended(ActivityHandle handle, Object activity, int flags) {
        router.transaction();
        startActivity(handle, activity, flags);
    }

    @Override
    public void startActivityTransacted(ActivityHandle handle, Object activity, int flags) {
        LocalTransaction transaction = transactions.required();
        startActivity(handle, activity, flags);
        transaction.onRollback(require(handle)::end);
    }

    @Override
    public void suspendActivity(ActivityHandle handle) {
        router.transaction();
        require(handle);
    }

    @Override
    public void fireEvent(
            ActivityHandle handle,
            FireableEventType type,
            Object event,
            @Nullable Address address,
            @Nullable ReceivableService service,
            int flags) {
        if (!require(handle).fire(event(handle, type, event, address, service, flags))) {
            throw new ActivityIsEndingException(handle.toString());
        }
    }

    @Override
    public void fireEventTransacted(
            ActivityHandle handle,
            FireableEventType type,
            Object event,
            @Nullable Address address,
            @Nullable ReceivableService service,
            int flags) {
        ActivityContext activity = require(handle);
        RoutedEvent pending = event(handle, type, event, address, service, flags);
        transactions.required().afterCommit(() -> {
            RoutedEvent.Listener listener = pending.listener();
            if (!activity.fire(pending) && listener != null) {
                router.execute(listener::failed);
            }
        });
    }

    private RoutedEvent event(
            ActivityHandle handle,
            FireableEventType fireable,
            Object event,
            @Nullable Address address,
            @Nullable ReceivableService service,
            int flags) {
        Objects.requireNonNull(event, "event");
        if (!(fireable instanceof EventType type
                && mayFire(type)
                && type.eventClass().isInstance(event))) {
            throw new IllegalEventException(
                    "This resource adaptor cannot fire a " + event.getClass().getName() + " as " + fireable);
        }
        RoutedEvent.Listener listener = EventCallbacks.areRequested(flags)
                ? new EventCallbacks(adaptor, handle, type, event, address, service, flags)
                : null;
        return new RoutedEvent(type, event, address, service == null ? null : service.getService(), listener);
    }

    @Override
    public void endActivity(ActivityHandle handle) {
        require(handle).end();
    }

    @Override
    public void endActivityTransacted(ActivityHandle handle) {
        transactions.required().afterCommit(require(handle)::end);
    }

    @Override
    public boolean activityExists(ActivityHandle handle) {
        return activities.containsKey(handle);
    }

    private final class Owner implements ActivityOwner {
        private final ActivityHandle handle;
        private final int flags;

        Owner(ActivityHandle handle, int flags) {
            this.handle = handle;
            this.flags = flags;
        }

        @Override
        public @Nullable Object activity() {
            return adaptor.getActivity(handle);
        }

        @Override
        public void ended() {
            activities.remove(handle);
            if (ActivityFlags.hasRequestEndedCallback(flags)) {
                adaptor.activityEnded(handle);
            }
        }

        @Override
        public void unreferenced() {
            if (ActivityFlags.hasRequestSleeActivityGCCallback(flags)) {
                adaptor.activityUnreferenced(handle);
            }
        }
    }
}
