package org.mayday.container.routing;

import java.util.ArrayList;
import java.util.List;
import javax.slee.EventTypeID;
import javax.slee.resource.FireableEventType;

/** An event type, and the active services for which it can be an initial event. */
public final class EventType implements FireableEventType {
    private final EventTypeID id;
    private final Class<?> eventClass;
    /** Highest priority first. Only the router's thread uses it. */
    final List<SleeService> initialFor = new ArrayList<>();

    public EventType(EventTypeID id, Class<?> eventClass) {
        this.id = id;
        this.eventClass = eventClass;
    }

    public static EventType standard(Class<?> eventClass, String version) {
        return new EventType(new EventTypeID(eventClass.getName(), "javax.slee", version), eventClass);
    }

    public Class<?> eventClass() {
        return eventClass;
    }

    @Override
    public EventTypeID getEventType() {
        return id;
    }

    @Override
    public String getEventClassName() {
        return eventClass.getName();
    }

    @Override
    public ClassLoader getEventClassLoader() {
        return eventClass.getClassLoader();
    }

    @Override
    public String toString() {
        return id.getName();
    }
}
