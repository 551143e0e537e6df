package org.mayday.ra.common;

/** One adaptor entity in JMX, as {@code org.mayday:type=Adaptor,name=<entity>}. */
public interface AdaptorStatusMBean {
    /** Why the node cannot take calls, as far as this adaptor knows; empty if it can. */
    String getFault();

    /** For the other adaptors in this JVM. The result cannot be serialized, so a remote client gets an error. */
    AdaptorStatus local();
}
