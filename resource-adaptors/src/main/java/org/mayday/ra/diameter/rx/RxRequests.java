package org.mayday.ra.diameter.rx;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.mayday.ra.diameter.base.AvpType;
import org.mayday.ra.diameter.base.Avps;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.FramedAddress;
import org.mayday.ra.diameter.rx.type.AaRequest;

/** Fills the requests that a P-CSCF sends (TS 29.214 5.6.1, 5.6.5). */
final class RxRequests {
    private static final int INITIAL_REQUEST = 0;
    private static final int UPDATE_REQUEST = 1;
    private static final int EPC_LEVEL_IDENTITIES = 1;
    private static final int USER_LOCATION = 0;
    private static final int DIAMETER_LOGOUT = 1;
    private static final int FEATURE_USER_EQUIPMENT_INFO_EXTENSION = 1 << 15;

    private static final int USAGE_RTCP = 1;
    private static final long OTHER_MEDIA_TYPE = 0xFFFFFFFFL;

    /** In the order of their Media-Type codes. */
    private static final List<String> MEDIA_TYPES =
            Arrays.asList("audio", "video", "data", "application", "control", "text", "message");

    private RxRequests() {}

    static void fillAar(Avps avps, AaRequest request, boolean initial) {
        request.chargingId.ifPresent(icid -> avps.add(Rx.AF_CHARGING_IDENTIFIER, icid));
        MediaComponent.allOf(request).forEach(media -> fillMedia(avps.addGroup(Rx.MEDIA_COMPONENT_DESCRIPTION), media));
        if (initial) {
            avps.add(Rx.SPECIFIC_ACTION, Rx.LOSS_OF_BEARER)
                    .add(Rx.SPECIFIC_ACTION, Rx.RELEASE_OF_BEARER)
                    .add(Rx.SPECIFIC_ACTION, Rx.FAILED_RESOURCES_ALLOCATION);
            addFeatures(avps, 1, Rx.FEATURES_REL8_TO_REL10 | Rx.FEATURE_NETLOC);
            addFeatures(avps, 2, FEATURE_USER_EQUIPMENT_INFO_EXTENSION);
        }
        if (request.askLocation) {
            avps.add(Rx.SPECIFIC_ACTION, Rx.ACCESS_NETWORK_INFO_REPORT).add(Rx.REQUIRED_ACCESS_INFO, USER_LOCATION);
        }
        request.imsi.ifPresent(imsi -> addSubscription(avps, Rx.END_USER_IMSI, imsi.toString()));
        request.msisdn.ifPresent(msisdn -> addSubscription(avps, Rx.END_USER_E164, msisdn.toString()));
        FramedAddress.add(avps, request.ue.getAddress());
        request.service.ifPresent(urn -> avps.add(Rx.SERVICE_URN, urn.rxName()));
        avps.add(Rx.RX_REQUEST_TYPE, initial ? INITIAL_REQUEST : UPDATE_REQUEST);
        if (request.askIdentities) {
            avps.add(Rx.AF_REQUESTED_DATA, EPC_LEVEL_IDENTITIES);
        }
    }

    static void fillStr(Avps avps) {
        avps.add(BaseProtocol.TERMINATION_CAUSE, DIAMETER_LOGOUT);
    }

    private static void fillMedia(Avps avps, MediaComponent media) {
        boolean removed = media.status() == MediaComponent.Status.REMOVED;
        List<List<String>> flows = removed ? Collections.emptyList() : media.flows();
        avps.add(Rx.MEDIA_COMPONENT_NUMBER, media.number);
        for (int i = 0; i < flows.size(); i++) {
            Avps flow = avps.addGroup(Rx.MEDIA_SUB_COMPONENT).add(Rx.FLOW_NUMBER, i + 1L);
            flows.get(i).forEach(filter -> flow.add(Rx.FLOW_DESCRIPTION, filter));
            if (i > 0) {
                flow.add(Rx.FLOW_USAGE, USAGE_RTCP);
            }
        }
        int type = MEDIA_TYPES.indexOf(media.type());
        avps.add(Rx.MEDIA_TYPE, type < 0 ? OTHER_MEDIA_TYPE : type).add(Rx.FLOW_STATUS, media.status().code);
        if (!removed) {
            media.uplinkBits().ifPresent(bits -> avps.add(Rx.MAX_REQUESTED_BANDWIDTH_UL, bits));
            media.downlinkBits().ifPresent(bits -> avps.add(Rx.MAX_REQUESTED_BANDWIDTH_DL, bits));
            media.rtcpBits("RR").ifPresent(bits -> avps.add(Rx.RR_BANDWIDTH, bits));
            media.rtcpBits("RS").ifPresent(bits -> avps.add(Rx.RS_BANDWIDTH, bits));
            media.codecData().forEach(data -> avps.add(Rx.CODEC_DATA, data));
        }
    }

    private static void addFeatures(Avps avps, int list, int features) {
        avps.addGroup(Rx.SUPPORTED_FEATURES)
                .add(BaseProtocol.VENDOR_ID, AvpType.VENDOR_3GPP)
                .add(Rx.FEATURE_LIST_ID, list)
                .add(Rx.FEATURE_LIST, features);
    }

    private static void addSubscription(Avps avps, int type, String digits) {
        avps.addGroup(Rx.SUBSCRIPTION_ID).add(Rx.SUBSCRIPTION_ID_TYPE, type).add(Rx.SUBSCRIPTION_ID_DATA, digits);
    }
}
