package org.mayday.container.routing;

import java.util.ArrayList;
import java.util.List;
import javax.slee.ActivityContextInterface;
import javax.slee.RolledBackContext;
import javax.slee.ServiceID;
import javax.transaction.RollbackException;
import org.jspecify.annotations.Nullable;
import org.mayday.container.transaction.LocalTransaction;

/** Takes one event to each SBB entity that should have it, by priority, each in a transaction of its own. */
final class Delivery {
    private record RolledBack(Event event, ActivityContext activity) implements RolledBackContext {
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

    private final Router router;
    private final List<SbbEntity> served = new ArrayList<>();
    private final List<SbbEntity> holdingObjects = new ArrayList<>();
    private @Nullable ActivityContext current;
    private @Nullable Service invoking;

    Delivery(Router router) {
        this.router = router;
    }

    /** Returns whether any SBB handled the event. */
    boolean deliver(ActivityContext activity, Event event) {
        current = activity;
        served.clear();
        List<Service> services = event.type().initialFor;
        int nextService = 0;
        boolean processed = false;
        while (true) {
            SbbEntity entity = nextAttached(activity, event);
            Service service = nextService < services.size() ? services.get(nextService) : null;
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

    private @Nullable SbbEntity nextAttached(ActivityContext activity, Event event) {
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
    private boolean invoke(Service service, @Nullable SbbEntity attached, ActivityContext activity, Event event) {
        invoking = service;
        LocalTransaction opened = open();
        SbbEntity entity = attached;
        boolean handled = false;
        try {
            if (entity == null) {
                entity = service.rootFor(activity, event);
            }
            if (entity != null) {
                served.add(entity);
                handled = entity.handle(event, activity);
                settle(entity, activity, event);
            }
        } catch (Exception | LinkageError e) {
            failed(service, e);
        }
        if (!finish(opened) && entity != null && !entity.isRemoved()) {
            rolledBack(entity, activity, event);
        }
        invoking = null;
        return handled;
    }

    private void rolledBack(SbbEntity entity, ActivityContext activity, Event event) {
        inTransaction(
                entity.service, () -> entity.object().run(sbb -> sbb.sbbRolledBack(new RolledBack(event, activity))));
        inTransaction(entity.service, () -> settle(entity, activity, event));
    }

    /** An ended activity lets go of the entity, and a tree that is attached to nothing is removed. */
    private void settle(SbbEntity entity, ActivityContext activity, Event event) {
        if (isEnd(event)) {
            entity.detach(activity);
        }
        entity.root.removeIfUnattached();
    }

    void inTransaction(Service service, Runnable work) {
        LocalTransaction opened = open();
        try {
            work.run();
        } catch (RuntimeException | LinkageError e) {
            failed(service, e);
        }
        finish(opened);
    }

    private LocalTransaction open() {
        LocalTransaction opened = router.transactions.open();
        transaction = opened;
        return opened;
    }

    private void failed(Service service, Throwable cause) {
        router.tracer.severe(
                "An SBB of " + service.id().getName() + " failed, and its transaction is rolled back", cause);
        router.transaction().setRollbackOnly();
    }

    /** Returns the SBB objects to their pools, and says whether the transaction was committed. */
    private boolean finish(LocalTransaction opened) {
        while (!holdingObjects.isEmpty()) {
            SbbEntity entity = holdingObjects.remove(holdingObjects.size() - 1);
            try {
                entity.releaseObject();
            } catch (RuntimeException | LinkageError e) {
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

    private boolean isEnd(Event event) {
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
