package org.mayday.ra.sip;

/** The first half of stopping a node, in JMX as {@code org.mayday:type=Shutdown}. */
public interface ShutdownMBean {
    /**
     * Turns {@code /health} to 503 and refuses new requests from now on. Returns once no call is ringing; those that still
     * ring after {@code shutdown.drainSeconds} are refused.
     */
    void drain();
}
