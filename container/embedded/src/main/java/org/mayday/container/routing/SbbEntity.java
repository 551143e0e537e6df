package org.mayday.container.routing;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import javax.slee.CreateException;
import javax.slee.SLEEException;
import javax.slee.Sbb;
import javax.slee.SbbLocalObject;
import org.jspecify.annotations.Nullable;

/** The state of one SBB instance. Each change leaves its undo step in the transaction. */
final class SbbEntity {
    final EventRouter router;
    final SleeService service;
    final SbbComponent component;
    final SbbEntity root;
    final int relation;
    final @Nullable Object[] fields;
    List<SbbEntity> children = List.of();
    List<ActivityContext> activities = List.of();
    byte priority;

    private final @Nullable SbbEntity parent;
    private final int depth;
    /** A root's convergence name. */
    private final @Nullable Object name;

    private @Nullable SbbObject object;
    private @Nullable SbbLocalObject localObject;
    private int treeAttachments;
    private boolean removed = true;
    private boolean busy;

    /** A root, which its service finds by that name. */
    SbbEntity(SleeService service, SbbComponent component, Object name, byte priority) {
        this(service, component, null, 0, name, priority);
    }

    SbbEntity(SbbEntity parent, SbbComponent component, int relation, byte priority) {
        this(parent.service, component, parent, relation, null, priority);
    }

    private SbbEntity(
            SleeService service,
            SbbComponent component,
            @Nullable SbbEntity parent,
            int relation,
            @Nullable Object name,
            byte priority) {
        this.name = name;
        this.router = service.router;
        this.service = service;
        this.component = component;
        this.parent = parent;
        this.relation = relation;
        this.priority = priority;
        root = parent == null ? this : parent.root;
        depth = parent == null ? 0 : parent.depth + 1;
        fields = new Object[component.fieldCount];
    }

    void createIfAbsent() throws CreateException {
        if (!removed) {
            return;
        }
        router.transaction().onRollback(() -> setAlive(false));
        setAlive(true);
        SbbObject first = assignObject();
        try {
            first.create();
        } catch (CreateException e) {
            setAlive(false);
            throw e;
        }
    }

    void remove() {
        if (removed) {
            return;
        }
        activities.forEach(this::detach);
        object().run(Sbb::sbbRemove);
        children.forEach(SbbEntity::remove);
        router.transaction().onRollback(() -> setAlive(true));
        setAlive(false);
    }

    void removeIfUnattached() {
        if (treeAttachments == 0) {
            remove();
        }
    }

    private void setAlive(boolean alive) {
        if (removed == alive) {
            removed = !alive;
            router.entities += alive ? 1 : -1;
            if (parent != null) {
                parent.children =
                        alive ? ShortLists.with(parent.children, this) : ShortLists.without(parent.children, this);
            } else if (alive) {
                service.roots.put(Objects.requireNonNull(name), this);
            } else {
                service.roots.remove(name);
            }
        }
    }

    boolean isRemoved() {
        return removed;
    }

    void attach(ActivityContext activity) {
        if (!activities.contains(activity)) {
            router.transaction().onRollback(() -> unlink(activity));
            link(activity);
            router.delivery.attached(this, activity);
        }
    }

    void detach(ActivityContext activity) {
        if (activities.contains(activity)) {
            router.transaction().onRollback(() -> link(activity));
            unlink(activity);
        }
    }

    private void link(ActivityContext activity) {
        activities = ShortLists.with(activities, activity);
        activity.attached = ShortLists.with(activity.attached, this);
        root.treeAttachments++;
    }

    private void unlink(ActivityContext activity) {
        activities = ShortLists.without(activities, activity);
        activity.attached = ShortLists.without(activity.attached, this);
        root.treeAttachments--;
        router.checkReferences(activity);
    }

    /** The order of delivery: a parent before its children, siblings and trees by priority. */
    boolean precedes(SbbEntity other) {
        if (depth > other.depth && parent != null) {
            return parent.precedes(other);
        }
        if (depth < other.depth && other.parent != null) {
            return equals(other.parent) || precedes(other.parent);
        }
        if (parent != null && other.parent != null && !parent.equals(other.parent)) {
            return parent.precedes(other.parent);
        }
        return priority > other.priority;
    }

    /** Returns whether the SBB has a handler for the event. */
    boolean handle(RoutedEvent event, ActivityContext activity) throws Exception {
        EventHandler handler = component.handlers.get(event.type());
        if (handler != null) {
            invoke(handler.method(), new Object[] {event.payload(), activity});
        }
        return handler != null;
    }

    void refuseReentry() {
        if (busy && !component.reentrant) {
            throw new SLEEException(component.id.getName() + " was called while it runs, but is not reentrant");
        }
    }

    @Nullable
    Object invoke(Method method, Object @Nullable [] arguments) throws Exception {
        SbbObject target = object();
        boolean wasBusy = busy;
        busy = true;
        try {
            return target.call(method, arguments);
        } finally {
            busy = wasBusy;
        }
    }

    /** Calls sbbExceptionThrown on the object that served the entity. */
    void exceptionThrown(Throwable cause, RoutedEvent event, ActivityContext activity) {
        if (object != null) {
            Exception exception = cause instanceof Exception plain ? plain : new SLEEException(cause.toString(), cause);
            object.failed(exception, event.payload(), activity);
        }
    }

    /** The SBB object that stands for this entity until the transaction ends. */
    SbbObject object() {
        SbbObject assigned = object;
        if (assigned == null) {
            assigned = assignObject();
            assigned.activate();
        }
        return assigned;
    }

    private SbbObject assignObject() {
        SbbObject assigned = service.pool(component).take();
        assigned.assign(this);
        object = assigned;
        router.delivery.holdsObject(this);
        return assigned;
    }

    void releaseObject() {
        try {
            if (object != null) {
                object.release(!removed);
            }
            router.cmpRules.verifyUnchanged(this);
        } finally {
            object = null;
            localObject = null;
        }
    }

    SbbLocalObject localObject() {
        if (localObject == null) {
            localObject = LocalObject.of(this);
        }
        return localObject;
    }
}
