package org.mayday.ra.diameter.rx;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.sdp.SdpMedia;
import org.mayday.ra.diameter.rx.type.AaRequest;

/** What a policy function is told of one m-line (TS 29.213 6.2), over Rx or N5. */
public final class MediaComponent {
    /** With its code in Flow-Status. */
    public enum Status {
        ENABLED_UPLINK(0),
        ENABLED_DOWNLINK(1),
        ENABLED(2),
        DISABLED(3),
        REMOVED(4);

        final int code;

        Status(int code) {
            this.code = code;
        }
    }

    private static final long MAX_UNSIGNED32 = 0xFFFFFFFFL;

    /** The place of its m-line, from 1. */
    public final int number;

    private final InetAddress ueAddress;
    private final SdpMedia ue;
    private final SdpMedia farEnd;
    private final boolean ueOffered;

    private MediaComponent(int number, InetAddress ueAddress, SdpMedia ue, SdpMedia farEnd, boolean ueOffered) {
        this.number = number;
        this.ueAddress = ueAddress;
        this.ue = ue;
        this.farEnd = farEnd;
        this.ueOffered = ueOffered;
    }

    /** None if the request has no media. */
    public static List<MediaComponent> allOf(AaRequest request) {
        List<MediaComponent> components = new ArrayList<>();
        request.media.ifPresent(sdp -> {
            List<SdpMedia> ue = SdpMedia.allOf(sdp.ueSdp);
            List<SdpMedia> farEnd = SdpMedia.allOf(sdp.farEndSdp);
            for (int i = 0; i < Math.min(ue.size(), farEnd.size()); i++) {
                if (!ue.get(i).protocol.equals("PSTN")
                        && (!request.audioAlone || ue.get(i).type.equals("audio"))) {
                    components.add(new MediaComponent(
                            i + 1, request.ue, ue.get(i), farEnd.get(i), sdp.offerer == AaRequest.Offerer.UE));
                }
            }
        });
        return components;
    }

    /** As in the m-line. */
    public String type() {
        return ue.type;
    }

    public Status status() {
        if (ue.port == 0 || farEnd.port == 0) {
            return Status.REMOVED;
        }
        boolean uplink = ue.sends() && farEnd.receives();
        boolean downlink = farEnd.sends() && ue.receives();
        if (ue.isTcp() || multiplexed() || (uplink && downlink)) {
            return Status.ENABLED;
        }
        if (uplink) {
            return Status.ENABLED_UPLINK;
        }
        return downlink ? Status.ENABLED_DOWNLINK : Status.DISABLED;
    }

    /** The downlink and the uplink filter of the media, and then those of its RTCP, if that has ports of its own. */
    public List<List<String>> flows() {
        List<List<String>> flows = new ArrayList<>();
        flows.add(filters(ue.port, farEnd.port));
        if (ue.isRtp() && !ue.isTcp() && !multiplexed()) {
            flows.add(filters(ue.rtcpPort(), farEnd.rtcpPort()));
        }
        return flows;
    }

    /** Each side's SDP says what it is ready to receive. Where it says nothing, the server's policy decides. */
    public Optional<Long> uplinkBits() {
        return farEnd.bandwidth("AS").map(MediaComponent::bits);
    }

    public Optional<Long> downlinkBits() {
        return ue.bandwidth("AS").map(MediaComponent::bits);
    }

    /** The answer's {@code b=RR} or {@code b=RS}. */
    public Optional<Long> rtcpBits(String modifier) {
        return (ueOffered ? farEnd : ue).bandwidth(modifier);
    }

    /** The offer's, then the answer's. */
    public List<String> codecData() {
        String uplink = "uplink\n" + (ueOffered ? "offer" : "answer") + "\n" + ue.codecLines();
        String downlink = "downlink\n" + (ueOffered ? "answer" : "offer") + "\n" + farEnd.codecLines();
        return ueOffered ? Arrays.asList(uplink, downlink) : Arrays.asList(downlink, uplink);
    }

    private boolean multiplexed() {
        return ue.multiplexesRtcp() && farEnd.multiplexesRtcp();
    }

    private static long bits(long kilobits) {
        return Math.min(MAX_UNSIGNED32, 1000 * kilobits);
    }

    /** The UE's side is the address of its bearer, whatever its SDP says, unless the media use the other IP version. */
    private List<String> filters(int uePort, int farPort) {
        InetAddress near =
                ue.address().filter(address -> !sameVersion(address, ueAddress)).orElse(ueAddress);
        String local = IpLiteral.format(near);
        String far = farEnd.address()
                .filter(address -> sameVersion(address, near))
                .map(InetAddress::getHostAddress)
                .orElse("any");
        String protocol = ue.isTcp() ? "6" : "17";
        return Arrays.asList(
                "permit out " + protocol + " from " + far + " to " + local + port(uePort),
                "permit in " + protocol + " from " + local + " to " + far + port(farPort));
    }

    /** The side that opens a TCP connection names port 9, and uses any (RFC 4145 4.1). */
    private String port(int port) {
        return ue.isTcp() && port == 9 ? "" : " " + port;
    }

    private static boolean sameVersion(InetAddress one, InetAddress other) {
        return one.getAddress().length == other.getAddress().length;
    }
}
