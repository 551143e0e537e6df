package org.mayday.ra.diameter.base;

import java.time.Duration;
import org.mayday.settings.NodeSettings;

/** How this node behaves towards its peers. */
public final class PeerSettings {
    final Origin origin;
    final Duration watchdog;
    final Duration reconnect;
    final NodeSettings node;

    /**
     * Sets the identity and the timers.
     *
     * @param watchdog Twinit of RFC 3539
     * @param reconnect Tc of RFC 6733: the pause before the next attempt to connect
     * @param node has the certificates and the name servers
     */
    public PeerSettings(Origin origin, Duration watchdog, Duration reconnect, NodeSettings node) {
        this.origin = origin;
        this.watchdog = watchdog;
        this.reconnect = reconnect;
        this.node = node;
    }
}
