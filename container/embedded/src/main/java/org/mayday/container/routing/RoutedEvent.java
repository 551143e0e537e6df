package org.mayday.container.routing;

import javax.slee.Address;
import javax.slee.ServiceID;
import org.jspecify.annotations.Nullable;

/**
 * An event on its way to the SBBs.
 *
 * @param onlyFor the one service that may receive it, or null for all
 * @param listener told when the last SBB has had it
 */
public record RoutedEvent(
        EventType type,
        Object payload,
        @Nullable Address address,
        @Nullable ServiceID onlyFor,
        @Nullable Listener listener) {
    /** The sender of an event, if it wants to know what became of it. */
    public interface Listener {
        void routed(boolean processedBySbb);

        /** The SLEE could not route the event. A handler's failure is not such a case. */
        void failed();
    }

    boolean isFor(SleeService service) {
        return onlyFor == null || onlyFor.equals(service.id());
    }
}
