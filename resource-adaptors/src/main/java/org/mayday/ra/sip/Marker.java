package org.mayday.ra.sip;

/** An event that no SBB takes. When the SLEE lets go of it, what was fired before it has been served. */
public final class Marker {
    final long position;
    final long octets;
    final long firedAt;

    Marker(long position, long octets, long firedAt) {
        this.octets = octets;
        this.position = position;
        this.firedAt = firedAt;
    }
}
