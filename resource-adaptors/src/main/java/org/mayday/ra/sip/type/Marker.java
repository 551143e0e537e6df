package org.mayday.ra.sip.type;

/** An event that no SBB receives. Its unreferenced callback shows that the earlier events of its activity are processed. */
public final class Marker {
    public final Runnable whenPassed;

    public Marker(Runnable whenPassed) {
        this.whenPassed = whenPassed;
    }
}
