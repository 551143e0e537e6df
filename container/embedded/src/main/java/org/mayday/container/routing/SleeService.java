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
import javax.slee.SbbID;
import javax.slee.ServiceID;
import javax.slee.management.DeploymentException;
import javax.slee.serviceactivity.ServiceActivity;
import javax.slee.serviceactivity.ServiceStartedEvent;
import org.jspecify.annotations.Nullable;
import org.mayday.container.descriptor.DescriptorElement;
import org.mayday.container.facilities.TraceLog;

/** A service: its root entities by convergence name, and its activity. */
public final class SleeService implements ServiceActivity {
    final EventRouter router;
    final TraceLog log;
    /** By convergence name. */
    final Map<Object, SbbEntity> roots = new HashMap<>();

    private final ServiceID id;
    private final SbbComponent root;
    private final byte priority;

    private final Map<SbbComponent, SbbPool> pools = new HashMap<>();
    private @Nullable ActivityContext context;

    public SleeService(DescriptorElement service, Map<SbbID, SbbComponent> sbbs, EventRouter router, TraceLog log)
            throws DeploymentException {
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
                    type.initialFor.sort(
                            Comparator.comparing(SleeService::priority).reversed());
                }
            });
            started.deliverNow(new RoutedEvent(router.serviceStarted, (ServiceStartedEvent) () -> id, null, id, null));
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

    /** The root entity for an initial event, which may yet have to be created; null if the event is not initial. */
    @Nullable
    SbbEntity rootFor(ActivityContext activity, RoutedEvent event) {
        EventHandler handler = Objects.requireNonNull(root.handlers.get(event.type()));
        InitialEventSelection selection = new InitialEventSelection(handler, activity, event);
        Method selector = handler.selector();
        if (selector != null && !isInitial(selector, selection)) {
            return null;
        }
        Object name = selection.name();
        SbbEntity known = roots.get(name);
        return known != null ? known : new SbbEntity(this, root, name, priority);
    }

    /** Restcomm logs the failure of a selector, and tells no SBB. */
    private boolean isInitial(Method selector, InitialEventSelection selection) {
        SbbObject object = pool(root).take();
        try {
            return object.call(selector, new Object[] {selection}) != null && selection.isInitialEvent();
        } catch (Exception | Error e) {
            router.report("The initial event selector of " + id.getName() + " failed", e);
            return false;
        } finally {
            pool(root).give(object);
        }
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
