package org.mayday.ra.diameter.cx;

import static org.mayday.ra.diameter.base.AvpType.etsi;
import static org.mayday.ra.diameter.base.AvpType.ietf;
import static org.mayday.ra.diameter.base.AvpType.threeGpp;

import org.mayday.ra.diameter.base.AvpType;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;

/** The codes of TS 29.229 6. */
public final class Cx {
    public static final long APPLICATION = 16_777_216;

    public static final int USER_AUTHORIZATION = 300;
    public static final int SERVER_ASSIGNMENT = 301;
    public static final int MULTIMEDIA_AUTH = 303;
    public static final int REGISTRATION_TERMINATION = 304;
    public static final int PUSH_PROFILE = 305;

    public static final AvpType USER_NAME = ietf(1);
    public static final AvpType FRAMED_IP_ADDRESS = ietf(8);
    public static final AvpType FRAMED_IPV6_PREFIX = ietf(97);
    public static final AvpType DIGEST_REALM = ietf(104);
    public static final AvpType DIGEST_QOP = ietf(110);
    public static final AvpType DIGEST_ALGORITHM = ietf(111);
    public static final AvpType DIGEST_HA1 = ietf(121);
    public static final AvpType AUTH_SESSION_STATE = ietf(277);
    public static final AvpType LINE_IDENTIFIER = etsi(500);
    public static final AvpType VISITED_NETWORK_IDENTIFIER = threeGpp(600);
    public static final AvpType PUBLIC_IDENTITY = threeGpp(601);
    public static final AvpType SERVER_NAME = threeGpp(602);
    public static final AvpType USER_DATA = threeGpp(606);
    public static final AvpType SIP_NUMBER_AUTH_ITEMS = threeGpp(607);
    public static final AvpType SIP_AUTHENTICATION_SCHEME = threeGpp(608);
    public static final AvpType SIP_AUTHENTICATE = threeGpp(609);
    public static final AvpType SIP_AUTHORIZATION = threeGpp(610);
    public static final AvpType SIP_AUTH_DATA_ITEM = threeGpp(612);
    public static final AvpType SERVER_ASSIGNMENT_TYPE = threeGpp(614);
    public static final AvpType DEREGISTRATION_REASON = threeGpp(615);
    public static final AvpType REASON_CODE = threeGpp(616);
    public static final AvpType CHARGING_INFORMATION = threeGpp(618);
    public static final AvpType PRIMARY_ECF = threeGpp(619);
    public static final AvpType SECONDARY_ECF = threeGpp(620);
    public static final AvpType PRIMARY_CCF = threeGpp(621);
    public static final AvpType SECONDARY_CCF = threeGpp(622);
    public static final AvpType USER_DATA_ALREADY_AVAILABLE = threeGpp(624);
    public static final AvpType CONFIDENTIALITY_KEY = threeGpp(625);
    public static final AvpType INTEGRITY_KEY = threeGpp(626);
    public static final AvpType SIP_DIGEST_AUTHENTICATE = threeGpp(635).ignorable();
    public static final AvpType UAR_FLAGS = threeGpp(637).ignorable();
    public static final AvpType IDENTITY_WITH_EMERGENCY_REGISTRATION =
            threeGpp(651).ignorable();

    // Reason-Code
    public static final int PERMANENT_TERMINATION = 0;
    public static final int SERVER_CHANGE = 2;
    public static final int REMOVE_SCSCF = 3;

    // Result-Code
    public static final int LIMITED_SUCCESS = 2002;
    public static final int AUTHORIZATION_REJECTED = 5003;
    public static final int MISSING_AVP = 5005;
    public static final int UNABLE_TO_COMPLY = 5012;

    // Experimental-Result-Code
    public static final int USER_UNKNOWN = 5001;
    public static final int IDENTITIES_DONT_MATCH = 5002;
    public static final int ROAMING_NOT_ALLOWED = 5004;

    /** In the standard: the identity is already registered, which no UAR is answered with. */
    public static final int INVALID_VALUE_AT_OPEN5GS = 5005;

    public static final int AUTH_SCHEME_NOT_SUPPORTED = 5006;
    public static final int NOT_SUPPORTED_USER_DATA = 5009;

    private static final int NO_STATE_MAINTAINED = 1;

    private Cx() {}

    /** Adds what every Cx message has. */
    public static DiameterMessage complete(DiameterMessage message) {
        message.avps()
                .add(AUTH_SESSION_STATE, NO_STATE_MAINTAINED)
                .addGroup(BaseProtocol.VENDOR_SPECIFIC_APPLICATION_ID)
                .add(BaseProtocol.VENDOR_ID, AvpType.VENDOR_3GPP)
                .add(BaseProtocol.AUTH_APPLICATION_ID, APPLICATION);
        return message;
    }

    /** An answer with an Experimental-Result-Code. */
    public static DiameterMessage refusal(DiameterMessage request, Origin origin, int code) {
        DiameterMessage answer = request.answer(origin);
        answer.avps()
                .addGroup(BaseProtocol.EXPERIMENTAL_RESULT)
                .add(BaseProtocol.VENDOR_ID, AvpType.VENDOR_3GPP)
                .add(BaseProtocol.EXPERIMENTAL_RESULT_CODE, code);
        return complete(answer);
    }
}
