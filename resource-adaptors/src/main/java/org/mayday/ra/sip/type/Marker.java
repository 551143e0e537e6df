package org.mayday.ra.sip.type;

/** An event that no SBB takes. When the SLEE lets go of it, what was fired before it has been served. */
public final class Marker {
    public final Runnable whenPassed;

    public Marker(Runnable whenPassed) {
        this.whenPassed = whenPassed;
    }
}
