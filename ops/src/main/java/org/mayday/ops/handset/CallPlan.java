package org.mayday.ops.handset;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import org.mayday.ims.Imei;
import org.mayday.ims.Position;
import org.mayday.ims.sip.Transport;

/**
 * One test call.
 *
 * @param target a service URN, or the tel URI of dialled digits
 * @param hold how long the call is kept after its answer
 * @param patience how long each request may take
 */
public record CallPlan(
        InetSocketAddress pcscf,
        Transport transport,
        Imei imei,
        Within within,
        Optional<Subscriber> subscriber,
        String target,
        Location location,
        Duration hold,
        Duration patience) {

    /** The registration that the handset makes first. */
    public enum Within {
        NONE,
        EMERGENCY,
        NORMAL
    }

    /** What the handset knows of where it is. */
    public record Location(Optional<String> accessNetwork, Optional<Position> position, Optional<String> uri) {}
}
