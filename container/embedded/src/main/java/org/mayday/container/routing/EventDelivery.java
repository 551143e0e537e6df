package org.mayday.container.routing;

import java.util.ArrayList;
import java.util.List;
import javax.slee.ActivityContextInterface;
import javax.slee.CreateException;
import javax.slee.RolledBackContext;
import javax.slee.ServiceID;
import javax.transaction.RollbackException;
import org.jspecify.annotations.Nullable;
import org.mayday.container.transaction.LocalTransaction;

/** Takes one event to each SBB entity that should have it, by priority, each in a transaction of its own. */
final class EventDelivery {
    private record RolledBack(RoutedEvent event, ActivityContext activity) implements RolledBackContext {
        @Override
        public Object getEvent() {
            return event.payload();
        }

        @Override
        public ActivityContextInterface getActivityContextInterface() {
            return activity;
        }

        @Override
        public boolean isRemoveRolledBack() {
            return false;
        }
    }

    /** The transaction of the SBB that is being invoked. */
    @Nullable
    LocalTransaction transaction;

    private final EventRouter router;
    private final List<SbbEntity> served = new ArrayList<>();
    private final List<SbbEntity> holdingObjects = new ArrayList<>();
    private @Nullable ActivityContext current;
    private @Nullable SleeService invoking;

    EventDelivery(EventRouter router) {
        this.router = router;
    }

    /** Returns whether any handler of the event has returned normally. */
    boolean deliver(ActivityContext activity, RoutedEvent event) {
        current = activity;
        served.clear();
        List<SleeService> services = event.type().initialFor;
        int nextService = 0;
        boolean processed = false;
        while (true) {
            SbbEntity entity = nextAttached(activity, event);
            SleeService service = nextService < services.size() ? services.get(nextService) : null;
            if (service != null && (entity == null || service.priority() >= entity.root.priority)) {
                nextService++;
                processed |= event.isFor(service) && invoke(service, null, activity, event);
            } else if (entity != null) {
                processed |= invoke(entity.service, entity, activity, event);
            } else {
                current = null;
                return processed;
            }
        }
    }

    private @Nullable SbbEntity nextAttached(ActivityContext activity, RoutedEvent event) {
        SbbEntity best = null;
        for (SbbEntity entity : activity.attached) {
            boolean wanted = isEnd(event) || (entity.component.receives(event.type()) && event.isFor(entity.service));
            if (wanted && !served.contains(entity) && (best == null || entity.precedes(best))) {
                best = entity;
            }
        }
        return best;
    }

    /** With no entity given, the event is offered to the service as an initial event. */
    private boolean invoke(
            SleeService service, @Nullable SbbEntity attached, ActivityContext activity, RoutedEvent event) {
        invoking = service;
        LocalTransaction opened = open();
        SbbEntity entity = attached;
        boolean ready = attached != null;
        boolean handled = false;
        try {
            if (entity == null) {
                entity = service.rootFor(activity, event);
            }
            if (entity != null) {
                if (!ready) {
                    entity.createIfAbsent();
                    entity.attach(activity);
                    ready = true;
                }
                served.add(entity);
                handled = entity.handle(event, activity);
                if (!opened.isRollbackOnly()) {
                    settle(entity, activity, event);
                }
            }
        } catch (RuntimeException | Error e) {
            failed(service, e);
            if (entity != null) {
                entity.exceptionThrown(e, event, activity);
            }
        } catch (Exception e) {
            router.report("An SBB of " + service.id().getName() + " threw a checked exception", e);
        }
        if (!finish(opened) && entity != null && ready) {
            rolledBack(entity, activity, event);
        }
        invoking = null;
        return handled;
    }

    /** As on Restcomm, a root that the rollback took away is made again, and nothing is detached or removed afterwards. */
    private void rolledBack(SbbEntity entity, ActivityContext activity, RoutedEvent event) {
        LocalTransaction opened = open();
        try {
            if (entity.isRemoved()) {
                entity.createIfAbsent();
                entity.attach(activity);
            }
            entity.object().run(sbb -> sbb.sbbRolledBack(new RolledBack(event, activity)));
        } catch (CreateException | RuntimeException | Error e) {
            failed(entity.service, e);
            entity.exceptionThrown(e, event, activity);
        }
        finish(opened);
        served.add(entity);
    }

    /** Detaches the entity from an activity that has ended, and removes a tree that is attached to nothing. */
    private void settle(SbbEntity entity, ActivityContext activity, RoutedEvent event) {
        if (isEnd(event)) {
            entity.detach(activity);
        }
        entity.root.removeIfUnattached();
    }

    void inTransaction(SleeService service, Runnable work) {
        LocalTransaction opened = open();
        try {
            work.run();
        } catch (RuntimeException | Error e) {
            failed(service, e);
        }
        finish(opened);
    }

    private LocalTransaction open() {
        LocalTransaction opened = router.transactions.open();
        transaction = opened;
        return opened;
    }

    private void failed(SleeService service, Throwable cause) {
        router.report("An SBB of " + service.id().getName() + " failed, and its transaction is rolled back", cause);
        router.transaction().setRollbackOnly();
    }

    /** Returns the SBB objects to their pools, and says whether the transaction was committed. */
    private boolean finish(LocalTransaction opened) {
        while (!holdingObjects.isEmpty()) {
            SbbEntity entity = holdingObjects.remove(holdingObjects.size() - 1);
            try {
                entity.releaseObject();
            } catch (RuntimeException | Error e) {
                failed(entity.service, e);
            }
        }
        transaction = null;
        try {
            opened.commit();
            return true;
        } catch (RollbackException e) {
            router.tracer.fine("A transaction was rolled back", e);
            return false;
        }
    }

    private boolean isEnd(RoutedEvent event) {
        return event.type().equals(router.activityEnd);
    }

    void holdsObject(SbbEntity entity) {
        holdingObjects.add(entity);
    }

    /** An entity that attaches anew gets the event that is being delivered, even if it has had it. */
    void attached(SbbEntity entity, ActivityContext activity) {
        if (activity.equals(current)) {
            served.remove(entity);
        }
    }

    @Nullable
    ServiceID invokingService() {
        return invoking == null ? null : invoking.id();
    }
}
