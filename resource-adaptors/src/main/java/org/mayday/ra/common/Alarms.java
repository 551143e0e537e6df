package org.mayday.ra.common;

/** What an adaptor tells the operator. Any thread may call, and no method waits. Each text is a clause without a full stop. */
public interface Alarms {
    /** Raises the alarm of this type for this instance, such as one peer, unless it is raised already. */
    void raise(String type, String instance, String cause, String effect, String action);

    /** Does nothing if the alarm is not raised. */
    void clear(String type, String instance);

    /** Raises an alarm that nothing would clear. It clears by itself once it has not been raised for five minutes. */
    void raiseTransient(String type, String instance, String cause, String effect, String action);

    /** Mayday's own code has failed: logs that, counts it, and raises {@code mayday.internal}. */
    void internalFault(String where, Throwable cause);

    /** A peer is named by its SIP URI, or as the settings name a Diameter peer. */
    void peerIs(String peer, boolean up);

    /** The task with its exceptions reported, since a scheduler never repeats a task that has thrown. */
    default Runnable guarded(String where, Runnable task) {
        return () -> {
            try {
                task.run();
            } catch (RuntimeException | StackOverflowError failure) {
                internalFault(where, failure);
            } catch (Error fatal) {
                // An executor would keep it in a Future that nobody reads.
                Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), fatal);
            }
        };
    }
}
