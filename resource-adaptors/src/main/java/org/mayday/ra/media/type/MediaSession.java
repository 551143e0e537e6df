package org.mayday.ra.media.type;

import java.io.Serializable;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.sip.Syntax;

/**
 * The session of one branch of a call at a relay. Its text is all that any node needs to go on with it, and holds no
 * address, since handsets see it.
 */
public final class MediaSession implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int FIELDS = 5;

    /** The IP version of a party's media. */
    public enum Family {
        IP4,
        IP6;

        public static Family of(InetAddress address) {
            return address instanceof Inet6Address ? IP6 : IP4;
        }
    }

    private final String id;
    private final String relay;
    private final Family handsetFamily;
    private final Family psapFamily;
    private final String handsetCodec;
    private final String psapCodecs;

    private MediaSession(
            String id, String relay, Family handsetFamily, Family psapFamily, String handsetCodec, String psapCodecs) {
        this.id = id;
        this.relay = relay;
        this.handsetFamily = handsetFamily;
        this.psapFamily = psapFamily;
        this.handsetCodec = handsetCodec;
        this.psapCodecs = psapCodecs;
    }

    /** A new session, at no relay yet, and without transcoding. */
    public static MediaSession between(Family handset, Family psap) {
        return new MediaSession(Syntax.uniqueToken(), "", handset, psap, "", "");
    }

    /**
     * Each offer to the PSAP gains its codecs, and each offer to the handset one that the handset has.
     *
     * @param handsetSdp the handset's first description; empty if it has sent none
     */
    public MediaSession transcoding(List<String> ofPsap, String handsetSdp) {
        String ofHandset = ofPsap.isEmpty() ? "" : HandsetCodec.of(handsetSdp);
        return new MediaSession(id, relay, handsetFamily, psapFamily, ofHandset, String.join(",", ofPsap));
    }

    public MediaSession at(String relayName) {
        return new MediaSession(id, relayName, handsetFamily, psapFamily, handsetCodec, psapCodecs);
    }

    /** Reads what {@link #toString} has written. */
    public static Optional<MediaSession> parse(String text) {
        String[] fields = text.split(" ", -1);
        if (fields.length != FIELDS || !fields[2].matches("[46]{2}")) {
            return Optional.empty();
        }
        Family handset = Family.valueOf("IP" + fields[2].charAt(0));
        Family psap = Family.valueOf("IP" + fields[2].charAt(1));
        return Optional.of(new MediaSession(fields[0], fields[1], handset, psap, fields[3], fields[4]));
    }

    /** Its call-id at the relay. */
    public String id() {
        return id;
    }

    /** A name that the adaptor has given the relay; empty while none holds the session. */
    public String relay() {
        return relay;
    }

    public Family familyOf(MediaParty party) {
        return party == MediaParty.HANDSET ? handsetFamily : psapFamily;
    }

    /** What is added to an offer to this party, as rtpengine names codecs. */
    public List<String> codecsFor(MediaParty party) {
        String codecs = party == MediaParty.HANDSET ? handsetCodec : psapCodecs;
        if (codecs.isEmpty()) {
            return Collections.emptyList();
        }
        return party == MediaParty.HANDSET ? HandsetCodec.toOffer(codecs) : Arrays.asList(codecs.split(",", -1));
    }

    @Override
    public String toString() {
        String families = (handsetFamily.name() + psapFamily.name()).replace("IP", "");
        return String.join(" ", id, relay, families, handsetCodec, psapCodecs);
    }
}
