package org.mayday.ra.diameter.base;

import static org.mayday.ra.diameter.base.AvpType.ietf;

/** The commands, result codes and AVPs of RFC 6733. */
public final class BaseProtocol {
    public static final int CAPABILITIES_EXCHANGE = 257;
    public static final int RE_AUTH = 258;
    public static final int ABORT_SESSION = 274;
    public static final int SESSION_TERMINATION = 275;
    public static final int DEVICE_WATCHDOG = 280;
    public static final int DISCONNECT_PEER = 282;

    public static final int SUCCESS = 2001;
    public static final int COMMAND_UNSUPPORTED = 3001;
    public static final int REDIRECT_INDICATION = 3006;
    public static final int APPLICATION_UNSUPPORTED = 3007;
    public static final int UNKNOWN_PEER = 3010;
    public static final int UNKNOWN_SESSION_ID = 5002;
    public static final int INVALID_AVP_LENGTH = 5014;

    public static final AvpType HOST_IP_ADDRESS = ietf(257);
    public static final AvpType AUTH_APPLICATION_ID = ietf(258);
    public static final AvpType VENDOR_SPECIFIC_APPLICATION_ID = ietf(260);
    public static final AvpType REDIRECT_HOST_USAGE = ietf(261);
    public static final AvpType REDIRECT_MAX_CACHE_TIME = ietf(262);
    public static final AvpType SESSION_ID = ietf(263);
    public static final AvpType ORIGIN_HOST = ietf(264);
    public static final AvpType SUPPORTED_VENDOR_ID = ietf(265);
    public static final AvpType VENDOR_ID = ietf(266);
    public static final AvpType RESULT_CODE = ietf(268);
    public static final AvpType PRODUCT_NAME = ietf(269).ignorable();
    public static final AvpType DISCONNECT_CAUSE = ietf(273);
    public static final AvpType FAILED_AVP = ietf(279);
    public static final AvpType DESTINATION_REALM = ietf(283);
    public static final AvpType PROXY_INFO = ietf(284);
    public static final AvpType REDIRECT_HOST = ietf(292);
    public static final AvpType DESTINATION_HOST = ietf(293);
    public static final AvpType TERMINATION_CAUSE = ietf(295);
    public static final AvpType ORIGIN_REALM = ietf(296);
    public static final AvpType EXPERIMENTAL_RESULT = ietf(297);
    public static final AvpType EXPERIMENTAL_RESULT_CODE = ietf(298);

    private BaseProtocol() {}
}
