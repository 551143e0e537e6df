package javax.slee.serviceactivity;

import javax.slee.ServiceID;

/** A service has become active. */
public interface ServiceStartedEvent {

    ServiceID getService();
}
