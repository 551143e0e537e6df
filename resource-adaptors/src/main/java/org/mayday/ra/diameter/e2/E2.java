package org.mayday.ra.diameter.e2;

import static org.mayday.ra.diameter.base.AvpType.etsi;
import static org.mayday.ra.diameter.base.AvpType.ietf;
import static org.mayday.ra.diameter.base.AvpType.threeGpp;

import java.net.InetAddress;
import org.mayday.ra.diameter.base.AvpType;
import org.mayday.ra.diameter.base.Avps;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.FramedAddress;
import org.mayday.ra.diameter.base.Origin;

/** The codes of ETSI ES 283 035, as Wireshark's dictionary has them. */
public final class E2 {
    public static final long APPLICATION = 16_777_231;
    public static final int USER_DATA = 306;

    public static final AvpType NAS_PORT_TYPE = ietf(61);
    public static final AvpType GLOBALLY_UNIQUE_ADDRESS = etsi(300).mandatory();
    public static final AvpType ACCESS_NETWORK_TYPE = etsi(306);
    public static final AvpType LOCATION_INFORMATION = etsi(350);
    public static final AvpType LINE_IDENTIFIER = etsi(500);

    /** A value of NAS-Port-Type. */
    public static final int ETHERNET = 15;

    private static final AvpType AUTH_SESSION_STATE = ietf(277);
    private static final AvpType AF_APPLICATION_IDENTIFIER = threeGpp(504);
    private static final int NO_STATE_MAINTAINED = 1;

    private E2() {}

    /** The UDR that asks all that the CLF knows of an address. */
    static DiameterMessage query(InetAddress address, String sessionId, Origin origin) {
        DiameterMessage request = DiameterMessage.sessionRequest(USER_DATA, APPLICATION, sessionId, origin);
        Avps avps = request.avps();
        avps.addGroup(BaseProtocol.VENDOR_SPECIFIC_APPLICATION_ID)
                .add(BaseProtocol.VENDOR_ID, AvpType.VENDOR_ETSI)
                .add(BaseProtocol.AUTH_APPLICATION_ID, APPLICATION);
        avps.add(AUTH_SESSION_STATE, NO_STATE_MAINTAINED).add(AF_APPLICATION_IDENTIFIER, origin.host());
        FramedAddress.add(avps.addGroup(GLOBALLY_UNIQUE_ADDRESS), address.getAddress());
        return request;
    }
}
