package javax.slee.resource;

import javax.slee.Address;

/** Where a resource adaptor starts activities, fires events and ends activities. */
public interface SleeEndpoint {

    void endActivity(ActivityHandle handle);

    void endActivityTransacted(ActivityHandle handle);

    void fireEvent(
            ActivityHandle handle,
            FireableEventType eventType,
            Object event,
            Address address,
            ReceivableService service)
            throws FireEventException;

    void fireEvent(
            ActivityHandle handle,
            FireableEventType eventType,
            Object event,
            Address address,
            ReceivableService service,
            int eventFlags)
            throws FireEventException;

    void fireEventTransacted(
            ActivityHandle handle,
            FireableEventType eventType,
            Object event,
            Address address,
            ReceivableService service)
            throws FireEventException;

    void fireEventTransacted(
            ActivityHandle handle,
            FireableEventType eventType,
            Object event,
            Address address,
            ReceivableService service,
            int eventFlags)
            throws FireEventException;

    void startActivity(ActivityHandle handle, Object activity) throws StartActivityException;

    void startActivity(ActivityHandle handle, Object activity, int activityFlags) throws StartActivityException;

    void startActivitySuspended(ActivityHandle handle, Object activity) throws StartActivityException;

    void startActivitySuspended(ActivityHandle handle, Object activity, int activityFlags)
            throws StartActivityException;

    void startActivityTransacted(ActivityHandle handle, Object activity) throws StartActivityException;

    void startActivityTransacted(ActivityHandle handle, Object activity, int activityFlags)
            throws StartActivityException;

    void suspendActivity(ActivityHandle handle);
}
