package org.mayday.ra.diameter.base;

import java.time.Duration;

/** How this node behaves towards the peers of one application. */
public final class PeerSettings {
    final Origin origin;
    final int vendor;
    final long application;
    final Duration watchdog;
    final Duration answerWait;
    final Duration reconnect;

    /**
     * Sets the identity and the timers.
     *
     * @param watchdog Tw of RFC 3539: the silence after which a peer is asked, and after as much again given up
     * @param answerWait how long a connection, and the answer to any request, may take
     * @param reconnect Tc of RFC 6733: the pause before the next attempt to connect
     */
    public PeerSettings(Origin origin, long application, Duration watchdog, Duration answerWait, Duration reconnect) {
        this(origin, AvpType.VENDOR_3GPP, application, watchdog, answerWait, reconnect);
    }

    /** For an application that is not 3GPP's. */
    public PeerSettings(
            Origin origin, int vendor, long application, Duration watchdog, Duration answerWait, Duration reconnect) {
        this.origin = origin;
        this.vendor = vendor;
        this.application = application;
        this.watchdog = watchdog;
        this.answerWait = answerWait;
        this.reconnect = reconnect;
    }

    public Origin origin() {
        return origin;
    }
}
