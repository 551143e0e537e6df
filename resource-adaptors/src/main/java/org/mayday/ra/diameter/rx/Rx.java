package org.mayday.ra.diameter.rx;

import static org.mayday.ra.diameter.base.AvpType.ietf;
import static org.mayday.ra.diameter.base.AvpType.threeGpp;

import org.mayday.ra.diameter.base.AvpType;
import org.mayday.ra.diameter.base.FramedAddress;

/** The codes of TS 29.214 5. */
public final class Rx {
    public static final long APPLICATION = 16_777_236;
    public static final int AA = 265;

    public static final AvpType FRAMED_IP_ADDRESS = FramedAddress.IP_ADDRESS;
    public static final AvpType FRAMED_IPV6_PREFIX = FramedAddress.IPV6_PREFIX;
    public static final AvpType SUBSCRIPTION_ID = ietf(443);
    public static final AvpType SUBSCRIPTION_ID_DATA = ietf(444);
    public static final AvpType SUBSCRIPTION_ID_TYPE = ietf(450);
    public static final AvpType USER_EQUIPMENT_INFO = ietf(458).ignorable();
    public static final AvpType USER_EQUIPMENT_INFO_TYPE = ietf(459).ignorable();
    public static final AvpType USER_EQUIPMENT_INFO_VALUE = ietf(460).ignorable();
    public static final AvpType USER_EQUIPMENT_INFO_EXTENSION = ietf(653).ignorable();
    public static final AvpType USER_EQUIPMENT_INFO_IMEISV = ietf(654).ignorable();
    public static final AvpType USER_EQUIPMENT_INFO_IMEI = ietf(658).ignorable();

    public static final AvpType USER_LOCATION_INFO = threeGpp(22).ignorable();
    public static final AvpType ABORT_CAUSE = threeGpp(500);
    public static final AvpType AF_CHARGING_IDENTIFIER = threeGpp(505);
    public static final AvpType FLOW_DESCRIPTION = threeGpp(507);
    public static final AvpType FLOW_NUMBER = threeGpp(509);
    public static final AvpType FLOW_STATUS = threeGpp(511);
    public static final AvpType FLOW_USAGE = threeGpp(512);
    public static final AvpType SPECIFIC_ACTION = threeGpp(513);
    public static final AvpType MAX_REQUESTED_BANDWIDTH_DL = threeGpp(515);
    public static final AvpType MAX_REQUESTED_BANDWIDTH_UL = threeGpp(516);
    public static final AvpType MEDIA_COMPONENT_DESCRIPTION = threeGpp(517);
    public static final AvpType MEDIA_COMPONENT_NUMBER = threeGpp(518);
    public static final AvpType MEDIA_SUB_COMPONENT = threeGpp(519);
    public static final AvpType MEDIA_TYPE = threeGpp(520);
    public static final AvpType RR_BANDWIDTH = threeGpp(521);
    public static final AvpType RS_BANDWIDTH = threeGpp(522);
    public static final AvpType CODEC_DATA = threeGpp(524);
    public static final AvpType SERVICE_URN = threeGpp(525);
    public static final AvpType RX_REQUEST_TYPE = threeGpp(533).ignorable();
    public static final AvpType REQUIRED_ACCESS_INFO = threeGpp(536).ignorable();
    public static final AvpType AF_REQUESTED_DATA = threeGpp(551).ignorable();
    public static final AvpType SUPPORTED_FEATURES = threeGpp(628).ignorable();
    public static final AvpType FEATURE_LIST_ID = threeGpp(629).ignorable();
    public static final AvpType FEATURE_LIST = threeGpp(630).ignorable();
    public static final AvpType NETLOC_ACCESS_SUPPORT = threeGpp(2824).ignorable();

    // Subscription-Id-Type and User-Equipment-Info-Type
    public static final int END_USER_E164 = 0;
    public static final int END_USER_IMSI = 1;
    public static final int IMEISV = 0;

    // Specific-Action
    public static final int LOSS_OF_BEARER = 2;
    public static final int RELEASE_OF_BEARER = 4;
    public static final int FAILED_RESOURCES_ALLOCATION = 9;
    public static final int ACCESS_NETWORK_INFO_REPORT = 12;
    public static final int ACCESS_NETWORK_INFO_REPORT_FAILED = 14;

    // Feature-List 1
    public static final int FEATURES_REL8_TO_REL10 = 0x13;
    public static final int FEATURE_NETLOC = 0x20;

    // Experimental-Result-Code
    public static final int IP_CAN_SESSION_NOT_AVAILABLE = 5065;

    private Rx() {}
}
