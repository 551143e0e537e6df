package org.mayday.container.resource;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import javax.slee.EventTypeID;
import javax.slee.ServiceID;
import javax.slee.facilities.TraceLevel;
import javax.slee.management.DeploymentException;
import javax.slee.resource.ActivityHandle;
import javax.slee.resource.ConfigProperties;
import javax.slee.resource.InvalidConfigurationException;
import javax.slee.resource.ReceivableService;
import javax.slee.resource.ResourceAdaptor;
import org.jspecify.annotations.Nullable;
import org.mayday.container.descriptor.DescriptorElement;
import org.mayday.container.routing.ActivityContext;
import org.mayday.container.routing.SleeService;
import org.mobicents.slee.resource.cluster.FaultTolerantResourceAdaptor;

/** A resource adaptor entity: its one object, taken through the life cycle. */
public final class AdaptorEntity {
    private record Receivable(ServiceID getService, List<ReceivableEvent> events) implements ReceivableService {
        @Override
        public ReceivableEvent[] getReceivableEvents() {
            return events.toArray(new ReceivableEvent[0]);
        }
    }

    private record Received(EventTypeID getEventType, boolean isInitialEvent)
            implements ReceivableService.ReceivableEvent {
        @Override
        public @Nullable String getResourceOption() {
            return null;
        }
    }

    private interface Step {
        void run() throws InvalidConfigurationException;
    }

    private final String name;
    private final Adaptor adaptor;
    private final ResourceAdaptor object;
    private final AdaptorEndpoint endpoint;
    private final AdaptorContext context;
    private final ConfigProperties configuration;

    /** Reads an {@code ra-entity} of deploy-config.xml. */
    public AdaptorEntity(DescriptorElement entity, Adaptor adaptor, Facilities facilities) throws DeploymentException {
        this.adaptor = adaptor;
        name = entity.allow("properties", "ra-link").attribute("entity-name", "");
        configuration = adaptor.configuration(entity);
        ClassLoader outer = swapLoader(adaptor.loader());
        try {
            object = adaptor.type()
                    .asSubclass(ResourceAdaptor.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new DeploymentException(
                    "Cannot instantiate " + adaptor.type().getName() + ": "
                            + Objects.requireNonNullElse(e.getCause(), e),
                    e);
        } finally {
            swapLoader(outer);
        }
        endpoint = new AdaptorEndpoint(object, adaptor, facilities);
        context = new AdaptorContext(name, adaptor, endpoint, facilities);
    }

    /** If this fails, the message is the resource adaptor's own. */
    public void activate() throws DeploymentException {
        try {
            invoke(() -> {
                object.setResourceAdaptorContext(context);
                if (object instanceof FaultTolerantResourceAdaptor<?, ?> faultTolerant) {
                    faultTolerant.setFaultTolerantResourceAdaptorContext(new SingleMemberCluster<>());
                }
                object.raVerifyConfiguration(configuration);
                object.raConfigure(configuration);
                adaptor.types().forEach(type -> type.entities.add(this));
                endpoint.open();
                object.raActive();
            });
        } catch (InvalidConfigurationException | RuntimeException | LinkageError e) {
            deactivate(TraceLevel.FINE);
            throw new DeploymentException(
                    e.getMessage() == null || e instanceof LinkageError ? name + ": " + e : e.getMessage(), e);
        }
    }

    public void deactivate() {
        deactivate(TraceLevel.WARNING);
    }

    private void deactivate(TraceLevel failures) {
        attempt(object::raStopping, failures);
        endpoint.close();
        attempt(object::raInactive, failures);
        attempt(object::raUnconfigure, failures);
        if (object instanceof FaultTolerantResourceAdaptor<?, ?> faultTolerant) {
            attempt(faultTolerant::unsetFaultTolerantResourceAdaptorContext, failures);
        }
        attempt(object::unsetResourceAdaptorContext, failures);
        adaptor.types().forEach(type -> type.entities.remove(this));
        context.close();
    }

    /** Tells the object of a change in a service's state, if the service receives any of its events. */
    public void tell(SleeService service, BiConsumer<ResourceAdaptor, ReceivableService> change) {
        List<ReceivableService.ReceivableEvent> events = new ArrayList<>();
        service.receivedEvents().forEach((type, initial) -> {
            if (endpoint.mayFire(type)) {
                events.add(new Received(type.getEventType(), initial));
            }
        });
        if (!events.isEmpty()) {
            attempt(() -> change.accept(object, new Receivable(service.id(), events)), TraceLevel.WARNING);
        }
    }

    /** What an SBB finds under its resource-adaptor-object-name. */
    public Optional<Object> sbbInterface(AdaptorType type) {
        boolean offered = adaptor.types().contains(type) && type.sbbInterface != null;
        return offered ? Optional.ofNullable(object.getResourceAdaptorInterface(type.sbbInterface)) : Optional.empty();
    }

    @Nullable
    ActivityContext contextOf(Object activity) {
        ActivityHandle handle = object.getActivityHandle(activity);
        return handle == null ? null : endpoint.find(handle);
    }

    private void attempt(Step step, TraceLevel failures) {
        try {
            invoke(step);
        } catch (InvalidConfigurationException | RuntimeException | LinkageError e) {
            context.getTracer("").trace(failures, "A life-cycle method failed", e);
        }
    }

    private void invoke(Step step) throws InvalidConfigurationException {
        ClassLoader outer = swapLoader(adaptor.loader());
        try {
            step.run();
        } finally {
            swapLoader(outer);
        }
    }

    private static ClassLoader swapLoader(ClassLoader loader) {
        ClassLoader outer = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        return outer;
    }
}
