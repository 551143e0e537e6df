package javax.slee.resource;

import javax.slee.Address;

/** The life cycle and callbacks of a resource adaptor. */
public interface ResourceAdaptor {

    void activityEnded(ActivityHandle handle);

    void activityUnreferenced(ActivityHandle handle);

    void administrativeRemove(ActivityHandle handle);

    void eventProcessingFailed(
            ActivityHandle handle,
            FireableEventType eventType,
            Object event,
            Address address,
            ReceivableService service,
            int flags,
            FailureReason reason);

    void eventProcessingSuccessful(
            ActivityHandle handle,
            FireableEventType eventType,
            Object event,
            Address address,
            ReceivableService service,
            int flags);

    void eventUnreferenced(
            ActivityHandle handle,
            FireableEventType eventType,
            Object event,
            Address address,
            ReceivableService service,
            int flags);

    Object getActivity(ActivityHandle handle);

    ActivityHandle getActivityHandle(Object activity);

    Marshaler getMarshaler();

    Object getResourceAdaptorInterface(String className);

    void queryLiveness(ActivityHandle handle);

    void raActive();

    void raConfigurationUpdate(ConfigProperties properties);

    void raConfigure(ConfigProperties properties);

    void raInactive();

    void raStopping();

    void raUnconfigure();

    void raVerifyConfiguration(ConfigProperties properties) throws InvalidConfigurationException;

    void serviceActive(ReceivableService serviceInfo);

    void serviceInactive(ReceivableService serviceInfo);

    void serviceStopping(ReceivableService serviceInfo);

    void setResourceAdaptorContext(ResourceAdaptorContext context);

    void unsetResourceAdaptorContext();
}
