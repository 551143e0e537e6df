package org.mayday.container.resource;

import java.lang.reflect.Proxy;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.slee.EventTypeID;
import javax.slee.UnrecognizedActivityException;
import javax.slee.management.DeploymentException;
import javax.slee.resource.ResourceAdaptorTypeID;
import org.jspecify.annotations.Nullable;
import org.mayday.container.descriptor.DescriptorElement;
import org.mayday.container.routing.ActivityContext;
import org.mayday.container.routing.EventType;

/** A resource adaptor type: its events, and the factory that finds the contexts of its activities. */
public final class AdaptorType {
    final ResourceAdaptorTypeID id;
    final Set<EventType> events = new HashSet<>();
    final List<AdaptorEntity> entities = new CopyOnWriteArrayList<>();
    final @Nullable String sbbInterface;
    private final @Nullable Object contextFactory;

    public AdaptorType(DescriptorElement type, ClassLoader loader, Map<EventTypeID, EventType> eventTypes)
            throws DeploymentException {
        type.allow(
                "resource-adaptor-type-name",
                "resource-adaptor-type-vendor",
                "resource-adaptor-type-version",
                "library-ref",
                "resource-adaptor-type-classes",
                "event-type-ref");
        id = type.id("resource-adaptor-type", ResourceAdaptorTypeID::new);
        for (DescriptorElement reference : type.all("event-type-ref")) {
            events.add(reference.resolve("event-type", EventTypeID::new, eventTypes));
        }
        DescriptorElement classes = type.one("resource-adaptor-type-classes")
                .allow("activity-type", "activity-context-interface-factory-interface", "resource-adaptor-interface");
        Optional<DescriptorElement> provider = classes.optional("resource-adaptor-interface");
        sbbInterface = provider.isEmpty()
                ? null
                : provider.get().load("resource-adaptor-interface-name", loader).getName();
        Optional<DescriptorElement> factory = classes.optional("activity-context-interface-factory-interface");
        contextFactory = factory.isEmpty()
                ? null
                : factoryFor(factory.get().load("activity-context-interface-factory-interface-name", loader), loader);
    }

    private Object factoryFor(Class<?> factoryInterface, ClassLoader loader) {
        return Proxy.newProxyInstance(
                loader,
                new Class<?>[] {factoryInterface},
                (proxy, method, arguments) -> method.getDeclaringClass() == Object.class
                        ? method.invoke(this, arguments)
                        : contextOf(arguments[0]));
    }

    private ActivityContext contextOf(Object activity) {
        Objects.requireNonNull(activity, "activity");
        for (AdaptorEntity entity : entities) {
            ActivityContext context = entity.contextOf(activity);
            if (context != null) {
                return context;
            }
        }
        throw new UnrecognizedActivityException(activity);
    }

    public ResourceAdaptorTypeID id() {
        return id;
    }

    public Optional<Object> contextFactory() {
        return Optional.ofNullable(contextFactory);
    }
}
