package org.mayday.ra.diameter.rx;

import java.net.InetAddress;
import java.util.Arrays;
import java.util.List;
import org.mayday.ims.sdp.SdpMedia;
import org.mayday.ra.diameter.base.Avps;
import org.mayday.ra.diameter.rx.type.AaRequest;

/** The Media-Component-Description of one m-line (TS 29.213 6.2). */
final class MediaComponent {
    /** In the order of their Media-Type codes. */
    private static final List<String> TYPES =
            Arrays.asList("audio", "video", "data", "application", "control", "text", "message");

    private static final long MAX_UNSIGNED32 = 0xFFFFFFFFL;
    private static final long OTHER_TYPE = MAX_UNSIGNED32;
    private static final int ENABLED_UPLINK = 0;
    private static final int ENABLED_DOWNLINK = 1;
    private static final int ENABLED = 2;
    private static final int DISABLED = 3;
    private static final int REMOVED = 4;
    private static final int USAGE_RTCP = 1;

    private final InetAddress ueAddress;
    private final SdpMedia ue;
    private final SdpMedia farEnd;
    private final boolean ueOffered;

    private MediaComponent(InetAddress ueAddress, SdpMedia ue, SdpMedia farEnd, boolean ueOffered) {
        this.ueAddress = ueAddress;
        this.ue = ue;
        this.farEnd = farEnd;
        this.ueOffered = ueOffered;
    }

    static void addAll(Avps request, InetAddress ueAddress, AaRequest.OfferAnswer sdp) {
        List<SdpMedia> ue = SdpMedia.allOf(sdp.ueSdp);
        List<SdpMedia> farEnd = SdpMedia.allOf(sdp.farEndSdp);
        for (int i = 0; i < Math.min(ue.size(), farEnd.size()); i++) {
            if (!ue.get(i).protocol.equals("PSTN")) {
                Avps description =
                        request.addGroup(Rx.MEDIA_COMPONENT_DESCRIPTION).add(Rx.MEDIA_COMPONENT_NUMBER, i + 1L);
                new MediaComponent(ueAddress, ue.get(i), farEnd.get(i), sdp.offerer == AaRequest.Offerer.UE)
                        .fill(description);
            }
        }
    }

    private void fill(Avps description) {
        int status = flowStatus();
        if (status != REMOVED) {
            addFlow(description, 1, ue.port, farEnd.port);
            if (ue.isRtp() && !ue.isTcp() && !multiplexed()) {
                addFlow(description, 2, ue.rtcpPort(), farEnd.rtcpPort()).add(Rx.FLOW_USAGE, USAGE_RTCP);
            }
        }
        description.add(Rx.MEDIA_TYPE, TYPES.contains(ue.type) ? TYPES.indexOf(ue.type) : OTHER_TYPE);
        description.add(Rx.FLOW_STATUS, status);
        if (status != REMOVED) {
            addBandwidths(description);
            String uplink = "uplink\n" + (ueOffered ? "offer" : "answer") + "\n" + ue.codecLines();
            String downlink = "downlink\n" + (ueOffered ? "answer" : "offer") + "\n" + farEnd.codecLines();
            description
                    .add(Rx.CODEC_DATA, ueOffered ? uplink : downlink)
                    .add(Rx.CODEC_DATA, ueOffered ? downlink : uplink);
        }
    }

    private boolean multiplexed() {
        return ue.multiplexesRtcp() && farEnd.multiplexesRtcp();
    }

    private int flowStatus() {
        if (ue.port == 0 || farEnd.port == 0) {
            return REMOVED;
        }
        boolean uplink = ue.sends() && farEnd.receives();
        boolean downlink = farEnd.sends() && ue.receives();
        if (ue.isTcp() || multiplexed() || (uplink && downlink)) {
            return ENABLED;
        }
        if (uplink) {
            return ENABLED_UPLINK;
        }
        return downlink ? ENABLED_DOWNLINK : DISABLED;
    }

    /** Each side's SDP says what it is ready to receive. Where it says nothing, the PCRF's policy decides. */
    private void addBandwidths(Avps description) {
        farEnd.bandwidth("AS").ifPresent(kilobits -> description.add(Rx.MAX_REQUESTED_BANDWIDTH_UL, bits(kilobits)));
        ue.bandwidth("AS").ifPresent(kilobits -> description.add(Rx.MAX_REQUESTED_BANDWIDTH_DL, bits(kilobits)));
        SdpMedia answer = ueOffered ? farEnd : ue;
        answer.bandwidth("RR").ifPresent(bits -> description.add(Rx.RR_BANDWIDTH, bits));
        answer.bandwidth("RS").ifPresent(bits -> description.add(Rx.RS_BANDWIDTH, bits));
    }

    private static long bits(long kilobits) {
        return Math.min(MAX_UNSIGNED32, 1000 * kilobits);
    }

    /** The UE's side is the address of its bearer, whatever its SDP says, unless the media use the other IP version. */
    private Avps addFlow(Avps description, int number, int uePort, int farPort) {
        InetAddress near =
                ue.address().filter(address -> !sameVersion(address, ueAddress)).orElse(ueAddress);
        String local = near.getHostAddress().replaceFirst("%.*", "");
        String far = farEnd.address()
                .filter(address -> sameVersion(address, near))
                .map(InetAddress::getHostAddress)
                .orElse("any");
        String protocol = ue.isTcp() ? "6" : "17";
        return description
                .addGroup(Rx.MEDIA_SUB_COMPONENT)
                .add(Rx.FLOW_NUMBER, number)
                .add(Rx.FLOW_DESCRIPTION, "permit out " + protocol + " from " + far + " to " + local + port(uePort))
                .add(Rx.FLOW_DESCRIPTION, "permit in " + protocol + " from " + local + " to " + far + port(farPort));
    }

    /** The side that opens a TCP connection names port 9, and uses any (RFC 4145 4.1). */
    private String port(int port) {
        return ue.isTcp() && port == 9 ? "" : " " + port;
    }

    private static boolean sameVersion(InetAddress one, InetAddress other) {
        return one.getAddress().length == other.getAddress().length;
    }
}
