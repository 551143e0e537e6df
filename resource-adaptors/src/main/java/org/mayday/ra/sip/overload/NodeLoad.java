package org.mayday.ra.sip.overload;

/** What fills the node's heap, and whether it is stopping. Each method is asked for each message, so it must be cheap. */
public interface NodeLoad {
    /** An estimate of what the open transactions hold. */
    long transactionOctets();

    /** Whether the live calls are at their limit. */
    boolean callsAreFull();

    /** Whether not even an emergency registration may be added. */
    boolean storeIsExhausted();

    boolean isStopping();
}
