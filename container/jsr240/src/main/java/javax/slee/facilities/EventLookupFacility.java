package javax.slee.facilities;

import javax.slee.EventTypeID;
import javax.slee.UnrecognizedEventException;
import javax.slee.resource.FireableEventType;

/** Gives a resource adaptor the event types that it may fire. */
public interface EventLookupFacility {

    FireableEventType getFireableEventType(EventTypeID eventType) throws UnrecognizedEventException;
}
