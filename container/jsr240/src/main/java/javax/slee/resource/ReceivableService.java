package javax.slee.resource;

import javax.slee.EventTypeID;
import javax.slee.ServiceID;

/** A service and the events of one resource adaptor that it takes. */
public interface ReceivableService {

    ReceivableEvent[] getReceivableEvents();

    ServiceID getService();

    /** One event type that the service takes. */
    interface ReceivableEvent {

        EventTypeID getEventType();

        String getResourceOption();

        boolean isInitialEvent();
    }
}
