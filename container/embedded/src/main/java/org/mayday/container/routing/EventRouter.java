package org.mayday.container.routing;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import javax.slee.ActivityEndEvent;
import javax.slee.ServiceID;
import javax.slee.TransactionRequiredLocalException;
import javax.slee.facilities.TimerEvent;
import javax.slee.facilities.TimerFacility;
import javax.slee.facilities.Tracer;
import javax.slee.nullactivity.NullActivityContextInterfaceFactory;
import javax.slee.nullactivity.NullActivityFactory;
import javax.slee.serviceactivity.ServiceStartedEvent;
import org.jspecify.annotations.Nullable;
import org.mayday.container.transaction.LocalTransaction;
import org.mayday.container.transaction.Transactions;

/**
 * The event router. It has one thread and one queue, so events on an activity keep their order, an entity tree has one
 * event at a time, and an activity that a handler starts stays suspended until that handler has returned.
 */
public final class EventRouter implements AutoCloseable {
    /** The status of the JVM's own -XX:+ExitOnOutOfMemoryError. */
    private static final int OUT_OF_MEMORY_STATUS = 3;

    private static final int MOST_CAUSES = 20;

    final CmpRules cmpRules = new CmpRules();
    final EventType activityEnd = EventType.standard(ActivityEndEvent.class, "1.0");
    final EventType timerEvent = EventType.standard(TimerEvent.class, "1.0");
    final EventType serviceStarted = EventType.standard(ServiceStartedEvent.class, "1.1");
    final AtomicInteger activities = new AtomicInteger();
    final SleeTimers timers = new SleeTimers(this);
    final Transactions transactions;
    final Tracer tracer;
    final EventDelivery delivery = new EventDelivery(this);
    int entities;

    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private final Queue<ActivityContext> toCheck = new ArrayDeque<>();
    private final Thread thread = new Thread(this::run, "slee-router");
    private volatile boolean parked;
    private volatile boolean closed;

    public EventRouter(Transactions transactions, Tracer tracer) {
        this.transactions = transactions;
        this.tracer = tracer;
        thread.start();
    }

    public List<EventType> standardEventTypes() {
        return List.of(activityEnd, timerEvent, serviceStarted);
    }

    /** The facilities that every SBB finds in JNDI, by name. */
    public Map<String, Object> facilities() {
        NullActivities nullActivities = new NullActivities(this);
        return Map.of(
                TimerFacility.JNDI_NAME,
                timers,
                NullActivityFactory.JNDI_NAME,
                nullActivities,
                NullActivityContextInterfaceFactory.JNDI_NAME,
                nullActivities);
    }

    public CmpRules cmpRules() {
        return cmpRules;
    }

    public void execute(Runnable task) {
        tasks.add(task);
        if (parked) {
            LockSupport.unpark(thread);
        }
    }

    /** Runs the task on the router's thread, after all that is queued, and waits for it. */
    public void await(Runnable task) {
        CompletableFuture.runAsync(task, this::execute).join();
    }

    public Census census() {
        return CompletableFuture.supplyAsync(() -> new Census(activities.get(), entities, timers.size()), this::execute)
                .join();
    }

    /** The transaction of the SBB that is being invoked. */
    public LocalTransaction transaction() {
        if (!isRouterThread()) {
            throw new TransactionRequiredLocalException("Only an SBB that the SLEE has invoked may do this");
        }
        LocalTransaction open = delivery.transaction;
        return open == null ? transactions.required() : open;
    }

    public @Nullable ServiceID invokingService() {
        return isRouterThread() ? delivery.invokingService() : null;
    }

    public boolean isRouterThread() {
        return thread.equals(Thread.currentThread());
    }

    boolean deliver(ActivityContext activity, RoutedEvent event) {
        return delivery.deliver(activity, event);
    }

    /** Once the present task is done, tells the activity's owner if nothing refers to it. */
    void checkReferences(ActivityContext activity) {
        toCheck.add(activity);
    }

    private void run() {
        while (!closed) {
            try {
                step();
            } catch (Throwable e) {
                report("A task of the router failed", e);
            }
        }
    }

    /** Logs a failure on the router's thread. */
    void report(String message, Throwable cause) {
        exitIfOutOfMemory(cause);
        tracer.severe(message, cause);
    }

    /** Other threads may have died of the same, so only a restart is safe. */
    static void exitIfOutOfMemory(Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++, cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                try {
                    System.err.println("The event router ran out of memory, so the process ends: " + cause);
                } finally {
                    Runtime.getRuntime().halt(OUT_OF_MEMORY_STATUS);
                }
            }
        }
    }

    private void step() {
        // An interrupt would keep the thread from parking, and close the next channel that a handler uses.
        Thread.interrupted();
        for (ActivityContext activity = toCheck.poll(); activity != null; activity = toCheck.poll()) {
            activity.reportIfUnreferenced();
        }
        long nanosToNextTimer = timers.fireDue();
        Runnable task = tasks.poll();
        if (task != null) {
            task.run();
            return;
        }
        parked = true;
        if (tasks.isEmpty()) {
            LockSupport.parkNanos(nanosToNextTimer);
        }
        parked = false;
    }

    @Override
    public void close() {
        await(() -> closed = true);
    }
}
