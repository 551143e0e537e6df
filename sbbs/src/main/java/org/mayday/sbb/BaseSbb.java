package org.mayday.sbb;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.slee.ActivityContextInterface;
import javax.slee.ChildRelation;
import javax.slee.CreateException;
import javax.slee.RolledBackContext;
import javax.slee.Sbb;
import javax.slee.SbbContext;
import javax.slee.SbbLocalObject;
import javax.slee.facilities.TimerEvent;
import javax.slee.facilities.TimerFacility;
import javax.slee.facilities.TimerID;
import javax.slee.facilities.TimerOptions;
import javax.slee.facilities.TimerPreserveMissed;
import javax.slee.nullactivity.NullActivity;
import javax.slee.nullactivity.NullActivityContextInterfaceFactory;
import javax.slee.nullactivity.NullActivityFactory;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Initializer;

/** The life cycle that all of Mayday's SBBs share, and one alarm clock for each entity. */
public abstract class BaseSbb implements Sbb {
    private SbbContext context;
    private NodeResources node;

    private TimerFacility timers;
    private NullActivityFactory nullActivities;
    private NullActivityContextInterfaceFactory nullContexts;

    public abstract @Nullable TimerID getTimer();

    public abstract void setTimer(@Nullable TimerID timer);

    @Override
    @Initializer
    public void setSbbContext(SbbContext given) {
        context = given;
        node = new NodeResources(NodeResources::fromJndi, given.getTracer("mayday"));
        timers = node.facility("facilities/timer", TimerFacility.class);
        nullActivities = node.facility("nullactivity/factory", NullActivityFactory.class);
        nullContexts = node.facility(
                "nullactivity/activitycontextinterfacefactory", NullActivityContextInterfaceFactory.class);
    }

    protected NodeResources node() {
        return node;
    }

    protected SbbLocalObject self() {
        return context.getSbbLocalObject();
    }

    protected static <T extends SbbLocalObject> T create(ChildRelation relation, Class<T> type) {
        try {
            return type.cast(relation.create());
        } catch (CreateException e) {
            throw new IllegalStateException("the SLEE could not create a child SBB", e);
        }
    }

    protected static <T extends SbbLocalObject> List<T> children(ChildRelation relation, Class<T> type) {
        List<T> children = new ArrayList<>();
        for (Object child : relation) {
            children.add(type.cast(child));
        }
        return children;
    }

    /** Removes the proxies that have finished their work. */
    protected static void removeIdle(ChildRelation proxies) {
        for (ProxySbbLocal proxy : children(proxies, ProxySbbLocal.class)) {
            if (proxy.isIdle()) {
                proxy.remove();
            }
        }
    }

    /** The activities of that kind that this entity is attached to. */
    protected <T> List<T> activities(Class<T> type) {
        List<T> found = new ArrayList<>();
        for (ActivityContextInterface aci : context.getActivities()) {
            if (type.isInstance(aci.getActivity())) {
                found.add(type.cast(aci.getActivity()));
            }
        }
        return found;
    }

    protected void leaveActivity(Object activity) {
        for (ActivityContextInterface aci : context.getActivities()) {
            if (activity.equals(aci.getActivity())) {
                leave(aci);
            }
        }
    }

    /** Sets the clock to a time in {@link NodeResources#ticks}; {@link Long#MAX_VALUE} is never. */
    protected void wakeAt(long ticks) {
        cancelTimer();
        if (ticks != Long.MAX_VALUE) {
            ActivityContextInterface clock = attachment(NullActivity.class).orElseGet(this::newClock);
            // One more, because the two clocks round differently.
            long delay = Math.max(ticks - NodeResources.ticks(), 0) + 1;
            setTimer(timers.setTimer(clock, null, System.currentTimeMillis() + delay, lateIsBetterThanNever()));
        }
    }

    protected void wakeIn(long millis) {
        wakeAt(NodeResources.ticks() + millis);
    }

    /** Stops the clock, so that it no longer keeps the entity alive. */
    protected void stopClock() {
        cancelTimer();
        attachment(NullActivity.class).ifPresent(this::leave);
    }

    protected void leaveAllActivities() {
        cancelTimer();
        for (ActivityContextInterface aci : context.getActivities()) {
            leave(aci);
        }
    }

    protected void leaveActivities(Class<?> type) {
        for (ActivityContextInterface aci : context.getActivities()) {
            if (type.isInstance(aci.getActivity())) {
                leave(aci);
            }
        }
    }

    /** The handler of this event has failed, and its transaction was rolled back. Nobody may be left waiting. */
    protected void recover(Object event, ActivityContextInterface aci) {
        leaveAllActivities();
    }

    /** The clock has rung. Unless it is set again, it stops. */
    protected void woken() {}

    public void onTimer(TimerEvent event, ActivityContextInterface aci) {
        if (event.getTimerID().equals(getTimer())) {
            setTimer(null);
            woken();
        }
        if (getTimer() == null) {
            stopClock();
        }
    }

    private static TimerOptions lateIsBetterThanNever() {
        TimerOptions options = new TimerOptions();
        options.setPreserveMissed(TimerPreserveMissed.ALL);
        return options;
    }

    private void cancelTimer() {
        TimerID timer = getTimer();
        if (timer != null) {
            timers.cancelTimer(timer);
            setTimer(null);
        }
    }

    private ActivityContextInterface newClock() {
        ActivityContextInterface clock = nullContexts.getActivityContextInterface(nullActivities.createNullActivity());
        clock.attach(self());
        return clock;
    }

    private void leave(ActivityContextInterface aci) {
        aci.detach(self());
        if (aci.getActivity() instanceof NullActivity) {
            ((NullActivity) aci.getActivity()).endActivity();
        }
    }

    private Optional<ActivityContextInterface> attachment(Class<?> type) {
        for (ActivityContextInterface aci : context.getActivities()) {
            if (type.isInstance(aci.getActivity())) {
                return Optional.of(aci);
            }
        }
        return Optional.empty();
    }

    @Override
    public void sbbExceptionThrown(Exception failure, Object event, ActivityContextInterface aci) {
        // The watchdog ends a hang by an interrupt, which must not reach the next handler.
        Thread.interrupted();
        node.records().internalFault(getClass().getSimpleName().replaceFirst("(?<=Sbb).*", ""), failure);
    }

    @Override
    public void unsetSbbContext() {}

    @Override
    public void sbbCreate() {
        node.records().handlerBegins();
    }

    @Override
    public void sbbPostCreate() {}

    @Override
    public void sbbActivate() {}

    @Override
    public void sbbPassivate() {}

    @Override
    public void sbbLoad() {
        node.records().handlerBegins();
    }

    @Override
    public void sbbStore() {}

    @Override
    public void sbbRemove() {
        cancelTimer();
    }

    @Override
    public void sbbRolledBack(RolledBackContext rolledBack) {
        if (rolledBack.getEvent() == null) {
            return;
        }
        try {
            recover(rolledBack.getEvent(), rolledBack.getActivityContextInterface());
        } catch (RuntimeException again) {
            sbbExceptionThrown(again, rolledBack.getEvent(), rolledBack.getActivityContextInterface());
            self().remove();
            return;
        }
        if (context.getActivities().length == 0) {
            // A SLEE removes an unattached tree only after an event handler, so one more event must come.
            timers.setTimer(newClock(), null, System.currentTimeMillis(), lateIsBetterThanNever());
        }
    }
}
