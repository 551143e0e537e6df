package org.mayday.ra.common;

import javax.slee.Address;
import javax.slee.resource.ActivityHandle;
import javax.slee.resource.ConfigProperties;
import javax.slee.resource.FailureReason;
import javax.slee.resource.FireableEventType;
import javax.slee.resource.Marshaler;
import javax.slee.resource.ReceivableService;
import javax.slee.resource.ResourceAdaptor;
import javax.slee.resource.ResourceAdaptorContext;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Initializer;

/** A resource adaptor that has no configuration properties, as it reads the node's settings, and asks for no callbacks. */
public abstract class PlainResourceAdaptor implements ResourceAdaptor {
    private ResourceAdaptorContext context;
    private AdaptorStatus status;

    @Initializer
    @Override
    public void setResourceAdaptorContext(ResourceAdaptorContext given) {
        context = given;
        status = new AdaptorStatus(given);
        status.register();
    }

    protected final ResourceAdaptorContext context() {
        return context;
    }

    protected final AdaptorStatus status() {
        return status;
    }

    @Override
    public void unsetResourceAdaptorContext() {
        status.reset();
        status.unregister();
    }

    @Override
    public void raConfigure(ConfigProperties properties) {}

    @Override
    public void raVerifyConfiguration(ConfigProperties properties) {}

    @Override
    public void raConfigurationUpdate(ConfigProperties properties) {}

    @Override
    public void raUnconfigure() {}

    @Override
    public void raStopping() {}

    @Override
    public @Nullable Marshaler getMarshaler() {
        return null;
    }

    @Override
    public @Nullable Object getActivity(ActivityHandle handle) {
        return null;
    }

    @Override
    public @Nullable ActivityHandle getActivityHandle(Object activity) {
        return null;
    }

    @Override
    public void activityEnded(ActivityHandle handle) {}

    @Override
    public void activityUnreferenced(ActivityHandle handle) {}

    @Override
    public void administrativeRemove(ActivityHandle handle) {}

    @Override
    public void queryLiveness(ActivityHandle handle) {}

    @Override
    public void serviceActive(ReceivableService service) {}

    @Override
    public void serviceStopping(ReceivableService service) {}

    @Override
    public void serviceInactive(ReceivableService service) {}

    @Override
    public void eventProcessingSuccessful(
            ActivityHandle handle,
            FireableEventType type,
            Object event,
            Address address,
            ReceivableService service,
            int flags) {}

    @Override
    public void eventProcessingFailed(
            ActivityHandle handle,
            FireableEventType type,
            Object event,
            Address address,
            ReceivableService service,
            int flags,
            FailureReason reason) {
        status.internalFault("the handler of " + type.getEventType().getName(), "the SLEE rolled it back");
    }

    @Override
    public void eventUnreferenced(
            ActivityHandle handle,
            FireableEventType type,
            Object event,
            Address address,
            ReceivableService service,
            int flags) {}
}
