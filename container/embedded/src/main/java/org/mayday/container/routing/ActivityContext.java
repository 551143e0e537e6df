package org.mayday.container.routing;

import java.util.List;
import javax.slee.ActivityContextInterface;
import javax.slee.ActivityEndEvent;
import javax.slee.SLEEException;
import javax.slee.SbbLocalObject;
import org.jspecify.annotations.Nullable;

/** An activity's attachments and timers. Any thread may fire on it or end it; all else is the router's. */
public final class ActivityContext implements ActivityContextInterface {
    private record End() implements ActivityEndEvent {}

    List<SbbEntity> attached = List.of();
    List<SleeTimers.Entry> timers = List.of();
    private final EventRouter router;
    private final ActivityOwner owner;
    private int queuedEvents;
    private volatile boolean ending;
    private boolean ended;

    public ActivityContext(EventRouter router, ActivityOwner owner) {
        this.router = router;
        this.owner = owner;
        router.activities.incrementAndGet();
    }

    /** Queues the event, unless the activity is ending. */
    public synchronized boolean fire(RoutedEvent event) {
        if (ending) {
            return false;
        }
        queuedEvents++;
        router.execute(() -> route(event));
        return true;
    }

    public synchronized void end() {
        if (!ending) {
            ending = true;
            router.execute(this::routeEnd);
        }
    }

    /** On the router's thread: delivers an event ahead of the queue, for a source that keeps its own order. */
    public void deliverNow(RoutedEvent event) {
        router.deliver(this, event);
    }

    /** On the router's thread: whether an event of this type could reach any SBB. */
    public boolean isHeard(EventType type) {
        return !ended && !(attached.isEmpty() && type.initialFor.isEmpty());
    }

    private void route(RoutedEvent event) {
        RoutedEvent.Listener listener = event.listener();
        boolean processed;
        try {
            processed = router.deliver(this, event);
        } catch (RuntimeException | Error e) {
            router.report("Cannot route " + event.type(), e);
            if (listener != null) {
                listener.failed();
            }
            return;
        } finally {
            synchronized (this) {
                queuedEvents--;
            }
            router.checkReferences(this);
        }
        if (listener != null) {
            listener.routed(processed);
        }
    }

    private void routeEnd() {
        if (isHeard(router.activityEnd)) {
            router.deliver(this, new RoutedEvent(router.activityEnd, new End(), null, null, null));
        }
        timers.forEach(router.timers::unschedule);
        ended = true;
        router.activities.decrementAndGet();
        owner.ended();
    }

    void reportIfUnreferenced() {
        if (!ending && attached.isEmpty() && timers.isEmpty() && isIdle()) {
            owner.unreferenced();
        }
    }

    private synchronized boolean isIdle() {
        return queuedEvents == 0;
    }

    boolean hasEnded() {
        return ended;
    }

    @Override
    public @Nullable Object getActivity() {
        router.transaction();
        return owner.activity();
    }

    @Override
    public void attach(SbbLocalObject sbb) {
        if (ended) {
            throw new SLEEException("The activity has ended");
        }
        LocalObject.entityOf(sbb).attach(this);
    }

    @Override
    public void detach(SbbLocalObject sbb) {
        LocalObject.entityOf(sbb).detach(this);
    }

    @Override
    public boolean isAttached(SbbLocalObject sbb) {
        return attached.contains(LocalObject.entityOf(sbb));
    }

    @Override
    public boolean isEnding() {
        router.transaction();
        return ending;
    }
}
