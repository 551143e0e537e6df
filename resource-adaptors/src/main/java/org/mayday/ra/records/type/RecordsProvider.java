package org.mayday.ra.records.type;

/** What SBBs get from the {@code records} resource adaptor. Any thread may call, and no method blocks. */
public interface RecordsProvider {
    CallLog callLog();

    LiveCalls liveCalls();

    /**
     * Mayday's own code has failed: logs that, counts it, and raises the alarm {@code mayday.internal}, which clears
     * after five quiet minutes.
     *
     * @param where the name of a step or an event handler, never text from a peer
     */
    void internalFault(String where, Throwable cause);

    /** The same for a fault without an exception, such as a missed deadline. */
    void internalFault(String where, String cause);

    /** The calling thread begins to deliver an event to an SBB. If that hangs, the thread is interrupted. */
    void handlerBegins();
}
