package org.mayday.ra.diameter.rx;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.EpsIdentities;
import org.mayday.ims.Imei;
import org.mayday.ims.Imsi;
import org.mayday.ims.Msisdn;
import org.mayday.ra.diameter.base.Avps;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.rx.type.AbortSessionRequest;
import org.mayday.ra.diameter.rx.type.ReAuthRequest;

/** Reads what a PCRF sends (TS 29.214 5.6.2, 5.6.3, 5.6.7). */
final class RxReports {
    private static final int NETLOC_ACCESS_NOT_SUPPORTED = 0;

    private RxReports() {}

    /** From an AAA (A.5). */
    static EpsIdentities identities(Avps answer) {
        return new EpsIdentities(
                subscription(answer, Rx.END_USER_IMSI).flatMap(Imsi::parse).orElse(null),
                subscription(answer, Rx.END_USER_E164).flatMap(Msisdn::parse).orElse(null),
                equipment(answer).orElse(null));
    }

    /** From the first AAA of a session. A PCRF that names no features has none (5.4.1). */
    static boolean supportsLocation(Avps answer) {
        return answer.groups(Rx.SUPPORTED_FEATURES).stream()
                .filter(features -> features.has(Rx.FEATURE_LIST_ID, 1))
                .anyMatch(features -> (features.number(Rx.FEATURE_LIST).orElse(0L) & Rx.FEATURE_NETLOC) != 0);
    }

    static boolean accessGivesNoLocation(Avps message) {
        return message.has(Rx.NETLOC_ACCESS_SUPPORT, NETLOC_ACCESS_NOT_SUPPORTED);
    }

    static String refusal(DiameterMessage answer) {
        boolean noSession = answer.experimentalResult()
                .filter(code -> code == Rx.IP_CAN_SESSION_NOT_AVAILABLE)
                .isPresent();
        return (noSession ? "the PCRF has no IP-CAN session for the address" : "the PCRF refused the request")
                + " (result " + answer.result() + ")";
    }

    static ReAuthRequest reAuth(Avps request) {
        Optional<AccessNetworkInfo> location =
                request.octets(Rx.USER_LOCATION_INFO).flatMap(AccessNetworkInfo::fromUserLocationInfo);
        boolean aboutLocation = request.has(Rx.SPECIFIC_ACTION, Rx.ACCESS_NETWORK_INFO_REPORT)
                || request.has(Rx.SPECIFIC_ACTION, Rx.ACCESS_NETWORK_INFO_REPORT_FAILED)
                || accessGivesNoLocation(request);
        boolean bearerLost = request.has(Rx.SPECIFIC_ACTION, Rx.LOSS_OF_BEARER)
                || request.has(Rx.SPECIFIC_ACTION, Rx.RELEASE_OF_BEARER)
                || request.has(Rx.SPECIFIC_ACTION, Rx.FAILED_RESOURCES_ALLOCATION);
        return new ReAuthRequest(location.orElse(null), aboutLocation && !location.isPresent(), bearerLost);
    }

    static AbortSessionRequest abort(Avps request) {
        return new AbortSessionRequest(request.number(Rx.ABORT_CAUSE)
                .map(AbortSessionRequest.Cause::of)
                .orElse(AbortSessionRequest.Cause.UNKNOWN));
    }

    private static Optional<String> subscription(Avps answer, int type) {
        return answer.groups(Rx.SUBSCRIPTION_ID).stream()
                .filter(id -> id.has(Rx.SUBSCRIPTION_ID_TYPE, type))
                .findFirst()
                .flatMap(id -> id.text(Rx.SUBSCRIPTION_ID_DATA));
    }

    private static Optional<Imei> equipment(Avps answer) {
        List<byte[]> values = new ArrayList<>();
        for (Avps info : answer.groups(Rx.USER_EQUIPMENT_INFO)) {
            if (info.has(Rx.USER_EQUIPMENT_INFO_TYPE, Rx.IMEISV)) {
                values.addAll(info.all(Rx.USER_EQUIPMENT_INFO_VALUE));
            }
        }
        for (Avps extension : answer.groups(Rx.USER_EQUIPMENT_INFO_EXTENSION)) {
            values.addAll(extension.all(Rx.USER_EQUIPMENT_INFO_IMEISV));
            values.addAll(extension.all(Rx.USER_EQUIPMENT_INFO_IMEI));
        }
        return values.stream()
                .map(Imei::fromDiameter)
                .filter(Optional::isPresent)
                .findFirst()
                .map(Optional::get);
    }
}
