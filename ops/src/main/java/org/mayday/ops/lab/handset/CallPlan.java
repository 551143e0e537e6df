package org.mayday.ops.lab.handset;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import org.mayday.ims.Imei;
import org.mayday.ims.Position;
import org.mayday.ims.secagree.Cipher;
import org.mayday.ims.sip.Transport;
import org.mayday.ops.lab.media.Sound;

/**
 * One test call.
 *
 * @param target a service URN, or the tel URI of dialled digits
 * @param sound what the handset plays; without one, the call is only signalled
 * @param hold how long the call is kept after its answer
 * @param patience how long each request may take
 */
public record CallPlan(
        InetSocketAddress pcscf,
        Transport transport,
        Security security,
        Imei imei,
        Within within,
        Optional<HandsetUser> subscriber,
        String target,
        Location location,
        Optional<Sound> sound,
        Duration hold,
        Duration patience,
        Extras extras) {

    /** The tone that a handset plays unless it is given a sound. */
    public static final int TONE_HERTZ = 400;

    /** How the handset protects its registration and its call. */
    public sealed interface Security {}

    /** No security agreement. */
    public record Plain() implements Security {}

    /** IMS AKA's security associations, with that cipher. */
    public record Esp(Cipher cipher) implements Security {}

    /** TLS to that address, whose name the certificate must have. */
    public record Tls(InetSocketAddress server, SSLContext context) implements Security {}

    /** The registration that the handset makes first. */
    public enum Within {
        NONE,
        EMERGENCY,
        NORMAL
    }

    /** What the handset knows of where it is. */
    public record Location(Optional<String> accessNetwork, Optional<Position> position, Optional<String> uri) {}

    /**
     * What few calls need.
     *
     * @param keepsAlive whether the handset offers keep-alives (TS 24.229 5.1.8)
     * @param callbackWait how long it stays for a callback after its call
     * @param vehicleData the minimum set of data of an eCall (RFC 8147), one character for each octet
     */
    public record Extras(boolean keepsAlive, Duration callbackWait, Optional<String> vehicleData) {
        public static final Extras NONE = new Extras(true, Duration.ZERO, Optional.empty());
    }
}
