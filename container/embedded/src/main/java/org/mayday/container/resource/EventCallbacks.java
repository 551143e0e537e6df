package org.mayday.container.resource;

import javax.slee.Address;
import javax.slee.resource.ActivityHandle;
import javax.slee.resource.EventFlags;
import javax.slee.resource.FailureReason;
import javax.slee.resource.FireableEventType;
import javax.slee.resource.ReceivableService;
import javax.slee.resource.ResourceAdaptor;
import org.jspecify.annotations.Nullable;
import org.mayday.container.routing.RoutedEvent;

/** Tells a resource adaptor what became of an event, as far as the event's flags ask. */
record EventCallbacks(
        ResourceAdaptor adaptor,
        ActivityHandle handle,
        FireableEventType type,
        Object event,
        @Nullable Address address,
        @Nullable ReceivableService service,
        int flags)
        implements RoutedEvent.Listener {
    private static final int REQUESTS = EventFlags.REQUEST_PROCESSING_SUCCESSFUL_CALLBACK
            | EventFlags.REQUEST_PROCESSING_FAILED_CALLBACK
            | EventFlags.REQUEST_EVENT_UNREFERENCED_CALLBACK;

    static boolean areRequested(int flags) {
        return (flags & REQUESTS) != 0;
    }

    @Override
    public void routed(boolean processedBySbb) {
        try {
            if (EventFlags.hasRequestProcessingSuccessfulCallback(flags)) {
                int outcome = processedBySbb ? EventFlags.setSbbProcessedEvent(flags) : flags;
                adaptor.eventProcessingSuccessful(handle, type, event, address, service, outcome);
            }
        } finally {
            unreferenced();
        }
    }

    @Override
    public void failed() {
        try {
            if (EventFlags.hasRequestProcessingFailedCallback(flags)) {
                adaptor.eventProcessingFailed(handle, type, event, address, service, flags, FailureReason.OTHER_REASON);
            }
        } finally {
            unreferenced();
        }
    }

    private void unreferenced() {
        if (EventFlags.hasRequestEventReferenceReleasedCallback(flags)) {
            adaptor.eventUnreferenced(handle, type, event, address, service, flags);
        }
    }
}
