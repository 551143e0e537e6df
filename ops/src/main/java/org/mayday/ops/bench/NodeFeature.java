package org.mayday.ops.bench;

/** What a node under test has beyond the plain call. */
enum NodeFeature {
    /** Each call has a session with a PCRF. */
    RX,
    /** The PSAP gets the cell's place by value. */
    PLACES,
    /** Each caller first registers for the emergency, by a vector from an HSS. */
    CX,
    /** Each caller first registers by digest, and calls over a TLS connection of its own. */
    TLS,
    /** Each caller first registers by AKA, and calls over ESP. It needs root, and a kernel that takes ESP states. */
    IPSEC,
    /** Each call's audio is anchored in rtpengine. */
    RELAY
}
