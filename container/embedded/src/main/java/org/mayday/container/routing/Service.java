package org.mayday.container.routing;

import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.slee.CreateException;
import javax.slee.SbbID;
import javax.slee.ServiceID;
import javax.slee.management.DeploymentException;
import javax.slee.serviceactivity.ServiceActivity;
import javax.slee.serviceactivity.ServiceStartedEvent;
import org.jspecify.annotations.Nullable;
import org.mayday.container.descriptor.Xml;
import org.mayday.container.facilities.TraceLog;

/** A service: its root entities by convergence name, and its activity. */
public final class Service implements ServiceActivity {
    final Router router;
    final TraceLog log;
    private final ServiceID id;
    private final SbbComponent root;
    private final byte priority;
    private final Map<Selection.ConvergenceName, SbbEntity> roots = new HashMap<>();
    private final Map<SbbComponent, SbbPool> pools = new HashMap<>();
    private @Nullable ActivityContext context;

    public Service(Xml service, Map<SbbID, SbbComponent> sbbs, Router router, TraceLog log) throws DeploymentException {
        service.allow("service-name", "service-vendor", "service-version", "root-sbb", "default-priority");
        this.router = router;
        this.log = log;
        id = service.id("service", ServiceID::new);
        root = service.one("root-sbb").resolve("sbb", SbbID::new, sbbs);
        priority = Byte.parseByte(service.text("default-priority"));
    }

    /** Every event type that an SBB of the service receives, and whether it is initial. */
    public Map<EventType, Boolean> receivedEvents() {
        Map<EventType, Boolean> events = new LinkedHashMap<>();
        collect(root, new HashSet<>(), events);
        root.handlers.forEach((type, handler) -> events.put(type, handler.initial()));
        return events;
    }

    private static void collect(SbbComponent sbb, Set<SbbComponent> seen, Map<EventType, Boolean> events) {
        if (seen.add(sbb)) {
            sbb.handlers.keySet().forEach(type -> events.put(type, false));
            sbb.relations.forEach(relation -> collect(relation.child(), seen, events));
        }
    }

    /** Returns when the service has handled its ServiceStartedEvent. */
    public void activate() {
        ActivityContext started = new ActivityContext(router, () -> this);
        router.await(() -> {
            context = started;
            root.handlers.forEach((type, handler) -> {
                if (handler.initial()) {
                    type.initialFor.add(this);
                    type.initialFor.sort(Comparator.comparing(Service::priority).reversed());
                }
            });
            started.deliverNow(new Event(router.serviceStarted, (ServiceStartedEvent) () -> id, null, id, null));
        });
    }

    public void deactivate() {
        router.await(() -> {
            root.handlers.keySet().forEach(type -> type.initialFor.remove(this));
            context().end();
        });
        router.await(() -> {
            List.copyOf(roots.values()).forEach(entity -> router.delivery.inTransaction(this, entity::remove));
            router.delivery.inTransaction(this, () -> pools.values().forEach(SbbPool::drain));
        });
    }

    /** The root entity for an initial event, found or created, and attached; null if the event is not initial after all. */
    @Nullable
    SbbEntity rootFor(ActivityContext activity, Event event) throws Exception {
        EventHandler handler = Objects.requireNonNull(root.handlers.get(event.type()));
        Selection selection = new Selection(handler, activity, event);
        Method selector = handler.selector();
        if (selector != null) {
            SbbObject object = pool(root).take();
            Object answer = object.call(selector, new Object[] {selection});
            pool(root).give(object);
            if (answer == null || !selection.isInitialEvent()) {
                return null;
            }
        }
        Selection.ConvergenceName name = selection.name();
        SbbEntity entity = roots.get(name);
        if (entity == null) {
            entity = createRoot(name);
        }
        entity.attach(activity);
        return entity;
    }

    private SbbEntity createRoot(Selection.ConvergenceName name) throws CreateException {
        SbbEntity entity = new SbbEntity(this, root, null, 0, priority);
        entity.create(() -> roots.put(name, entity), () -> roots.remove(name));
        return entity;
    }

    SbbPool pool(SbbComponent component) {
        return pools.computeIfAbsent(component, sbb -> new SbbPool(this, sbb));
    }

    ActivityContext context() {
        return Objects.requireNonNull(context, "The service is not active");
    }

    byte priority() {
        return priority;
    }

    public ServiceID id() {
        return id;
    }

    @Override
    public ServiceID getService() {
        return id;
    }
}
