package org.mayday.ops.lab;

import io.netty.channel.Channel;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;

/**
 * Finds out when a node will use a new connection. It may first exchange three watchdogs (RFC 3539 3.4.1), so the
 * answer to the fourth of the lab's own shows that.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A write that fails shows as an answer that does not come.
final class Greeting {
    private static final int WATCHDOGS = 4;

    private final Channel channel;
    private final Origin origin;
    private int answers;

    Greeting(Channel channel, Origin origin) {
        this.channel = channel;
        this.origin = origin;
    }

    void begin() {
        channel.writeAndFlush(DiameterMessage.peerRequest(BaseProtocol.DEVICE_WATCHDOG, origin));
    }

    void answered(Runnable ifInUse) {
        if (++answers < WATCHDOGS) {
            begin();
        } else {
            ifInUse.run();
        }
    }
}
