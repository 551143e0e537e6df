package org.mayday.ra.sip;

/** An event that no SBB takes. When the SLEE lets go of it, what was fired before it has been served. */
public final class Marker {
    final Runnable whenPassed;

    Marker(Runnable whenPassed) {
        this.whenPassed = whenPassed;
    }
}
