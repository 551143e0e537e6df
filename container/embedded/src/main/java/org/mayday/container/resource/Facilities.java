package org.mayday.container.resource;

import java.util.Map;
import javax.slee.EventTypeID;
import org.mayday.container.facilities.TraceLog;
import org.mayday.container.profile.ProfileTables;
import org.mayday.container.routing.EventRouter;
import org.mayday.container.routing.EventType;
import org.mayday.container.transaction.Transactions;

/** The parts of the container that resource adaptors use. */
public record Facilities(
        EventRouter router,
        Transactions transactions,
        TraceLog log,
        ProfileTables profiles,
        Map<EventTypeID, EventType> eventTypes) {}
