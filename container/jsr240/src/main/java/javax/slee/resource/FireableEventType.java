package javax.slee.resource;

import javax.slee.EventTypeID;

/** An event type that a resource adaptor may fire. */
public interface FireableEventType {

    ClassLoader getEventClassLoader();

    String getEventClassName();

    EventTypeID getEventType();
}
