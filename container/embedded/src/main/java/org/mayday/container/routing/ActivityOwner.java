package org.mayday.container.routing;

import org.jspecify.annotations.Nullable;

/** Whoever started an activity: a resource adaptor, or the SLEE. */
public interface ActivityOwner {
    @Nullable
    Object activity();

    /** The end event has been delivered. */
    default void ended() {}

    /** No SBB entity, timer or event refers to the activity any more. */
    default void unreferenced() {}
}
