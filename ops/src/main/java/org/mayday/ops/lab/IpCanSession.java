package org.mayday.ops.lab;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Optional;
import org.mayday.ims.EpsIdentities;
import org.mayday.ims.Plmn;
import org.mayday.ra.diameter.base.AvpType;
import org.mayday.ra.diameter.base.Avps;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.rx.Rx;

/** What the lab's PCRF knows of the handset at one address, and how it behaves when asked about it. */
public final class IpCanSession {
    private static final int TAI_AND_ECGI = 130;
    private static final long MEDIA_TYPE_TEXT = 5;
    private static final int OPEN5GS_INVALID_VALUE = 5005;
    private static final String SOFTWARE_VERSION = "01";

    private volatile EpsIdentities identities = EpsIdentities.NONE;
    private volatile Optional<byte[]> location = Optional.empty();
    private volatile boolean silent;
    private volatile int experimentalResult;
    private volatile int result = BaseProtocol.SUCCESS;

    IpCanSession() {}

    public IpCanSession identities(EpsIdentities known) {
        identities = known;
        return this;
    }

    /** The LTE cell that is reported when the location is asked for. Without one, the PCRF does not offer NetLoc. */
    public IpCanSession cell(Plmn plmn, int tac, int eci) {
        String d = plmn.digits();
        char mnc3 = d.length() == 6 ? d.charAt(5) : 'f';
        char[] nibbles = {d.charAt(1), d.charAt(0), mnc3, d.charAt(2), d.charAt(4), d.charAt(3)};
        byte[] network = HexFormat.of().parseHex(new String(nibbles));
        ByteBuffer avp = ByteBuffer.allocate(13).put((byte) TAI_AND_ECGI);
        location = Optional.of(
                avp.put(network).putShort((short) tac).put(network).putInt(eci).array());
        return this;
    }

    /** AARs about it get no answer. */
    public IpCanSession silent() {
        silent = true;
        return this;
    }

    /** AARs about it get 5065: the address has no IP-CAN session. */
    public IpCanSession detached() {
        experimentalResult = Rx.IP_CAN_SESSION_NOT_AVAILABLE;
        return this;
    }

    /** What Open5GS's PCRF makes of it: no identities, no location, and 5005 for a request with real-time text. */
    IpCanSession asOpen5gs(RxRequest request) {
        IpCanSession known = new IpCanSession();
        boolean hasText = request.mediaTypes().contains(MEDIA_TYPE_TEXT);
        known.experimentalResult = experimentalResult == 0 && hasText ? OPEN5GS_INVALID_VALUE : experimentalResult;
        return known;
    }

    /** AARs about it get this Result-Code. */
    public IpCanSession answering(int resultCode) {
        result = resultCode;
        return this;
    }

    boolean isSilent() {
        return silent;
    }

    Optional<byte[]> location() {
        return location;
    }

    DiameterMessage answer(DiameterMessage aar, RxRequest request, Origin origin) {
        boolean refuses = experimentalResult != 0;
        DiameterMessage answer = refuses ? aar.answer(origin) : aar.answer(origin, result);
        Avps avps = answer.avps().add(BaseProtocol.AUTH_APPLICATION_ID, Rx.APPLICATION);
        if (refuses) {
            avps.addGroup(BaseProtocol.EXPERIMENTAL_RESULT)
                    .add(BaseProtocol.VENDOR_ID, AvpType.VENDOR_3GPP)
                    .add(BaseProtocol.EXPERIMENTAL_RESULT_CODE, experimentalResult);
        } else if (answer.isSuccess()) {
            avps.addGroup(Rx.SUPPORTED_FEATURES)
                    .add(BaseProtocol.VENDOR_ID, AvpType.VENDOR_3GPP)
                    .add(Rx.FEATURE_LIST_ID, 1)
                    .add(Rx.FEATURE_LIST, Rx.FEATURES_REL8_TO_REL10 | (location.isPresent() ? Rx.FEATURE_NETLOC : 0));
            if (request.asksIdentities()) {
                addIdentities(avps);
            }
        }
        return answer;
    }

    String summary(DiameterMessage answer, RxRequest request) {
        boolean identified = answer.isSuccess() && request.asksIdentities();
        return "AAA " + answer.result() + (identified ? " " + identities : "");
    }

    private void addIdentities(Avps avps) {
        identities.imsi().ifPresent(imsi -> addSubscription(avps, Rx.END_USER_IMSI, imsi.toString()));
        identities.msisdn().ifPresent(msisdn -> addSubscription(avps, Rx.END_USER_E164, msisdn.toString()));
        identities
                .imei()
                .ifPresent(imei -> avps.addGroup(Rx.USER_EQUIPMENT_INFO)
                        .add(Rx.USER_EQUIPMENT_INFO_TYPE, Rx.IMEISV)
                        .add(Rx.USER_EQUIPMENT_INFO_VALUE, imei + SOFTWARE_VERSION));
    }

    private static void addSubscription(Avps avps, int type, String digits) {
        avps.addGroup(Rx.SUBSCRIPTION_ID).add(Rx.SUBSCRIPTION_ID_TYPE, type).add(Rx.SUBSCRIPTION_ID_DATA, digits);
    }
}
