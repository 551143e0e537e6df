package org.mayday.ra.core.n5;

import io.vertx.core.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.EpsIdentities;
import org.mayday.ra.common.JsonFields;
import org.mayday.ra.core.CoreValues;
import org.mayday.ra.diameter.rx.type.AbortSessionRequest;
import org.mayday.ra.diameter.rx.type.ReAuthRequest;
import org.mayday.settings.CoreSettings;

/** Reads what a PCF (TS 29.514 5.6.2) and a BSF (TS 29.521 5.6.2) send. */
final class N5Reports {
    static final String LOCATION_REPORT = "ANI_REPORT";
    static final String FAILED_ALLOCATION = "FAILED_RESOURCES_ALLOCATION";

    /** In the last but one hex digit of the features. */
    private static final int NETLOC = 2;

    private N5Reports() {}

    static EpsIdentities identities(JsonObject context) {
        List<JsonObject> ids = JsonFields.objects(context, "/ascRespData/ueIds");
        return CoreValues.identities(first(ids, "/supi"), first(ids, "/gpsi"), first(ids, "/pei"));
    }

    static boolean supportsLocation(JsonObject context) {
        return JsonFields.text(context, "/ascRespData/suppFeat")
                .filter(features -> features.matches("\\p{XDigit}{2,64}"))
                .filter(features -> (Character.digit(features.charAt(features.length() - 2), 16) & NETLOC) != 0)
                .isPresent();
    }

    /** Of an EventsNotification. */
    static ReAuthRequest report(JsonObject notification) {
        List<String> events = JsonFields.objects(notification, "/evNotifs").stream()
                .map(each -> JsonFields.text(each, "/event").orElse(""))
                .collect(Collectors.toList());
        Optional<AccessNetworkInfo> location = location(notification);
        boolean aboutLocation = events.contains(LOCATION_REPORT) || notification.containsKey("noNetLocSupp");
        return new ReAuthRequest(
                location.orElse(null), aboutLocation && !location.isPresent(), events.contains(FAILED_ALLOCATION));
    }

    /** Open5GS 2.8.0 gives no cause, and terminates only when the PDU session has ended. */
    static AbortSessionRequest abort(JsonObject termination) {
        switch (JsonFields.text(termination, "/termCause").orElse("PDU_SESSION_TERMINATION")) {
            case "PDU_SESSION_TERMINATION":
            case "ALL_SDF_DEACTIVATION":
                return new AbortSessionRequest(AbortSessionRequest.Cause.BEARER_RELEASED);
            case "PS_TO_CS_HO":
                return new AbortSessionRequest(AbortSessionRequest.Cause.PS_TO_CS_HANDOVER);
            case "INSUFFICIENT_SERVER_RESOURCES":
                return new AbortSessionRequest(AbortSessionRequest.Cause.INSUFFICIENT_SERVER_RESOURCES);
            case "INSUFFICIENT_QOS_FLOW_RESOURCES":
                return new AbortSessionRequest(AbortSessionRequest.Cause.INSUFFICIENT_BEARER_RESOURCES);
            default:
                return new AbortSessionRequest(AbortSessionRequest.Cause.UNKNOWN);
        }
    }

    /** The base URLs of a binding's PCF. It has the scheme of its BSF, and over TLS its name if it has one. */
    static List<String> pcfsOf(JsonObject binding, String scheme) {
        Optional<String> name = JsonFields.text(binding, "/pcfFqdn");
        List<String> hosts = new ArrayList<>();
        for (JsonObject end : JsonFields.objects(binding, "/pcfIpEndPoints")) {
            String address = JsonFields.text(end, "/ipv4Address")
                    .orElse("[" + JsonFields.text(end, "/ipv6Address").orElse("") + "]");
            String host = scheme.equals("https") ? name.orElse(address) : address;
            hosts.add(host
                    + JsonFields.number(end, "/port").map(port -> ":" + port).orElse(""));
        }
        if (hosts.isEmpty()) {
            name.ifPresent(hosts::add);
        }
        List<String> urls = new ArrayList<>();
        hosts.stream()
                .distinct()
                .limit(2)
                .forEach(host -> CoreSettings.baseUrl(scheme + "://" + host).ifPresent(urls::add));
        return urls;
    }

    private static Optional<AccessNetworkInfo> location(JsonObject notification) {
        Optional<JsonObject> nr = JsonFields.object(notification, "/ueLoc/nrLocation");
        if (nr.isPresent()) {
            return CoreValues.nrCell(
                    plmn(nr.get(), "/ncgi"), hex(nr.get(), "/tai/tac"), hex(nr.get(), "/ncgi/nrCellId"));
        }
        return JsonFields.object(notification, "/ueLoc/eutraLocation")
                .flatMap(lte ->
                        CoreValues.lteCell(plmn(lte, "/ecgi"), hex(lte, "/tai/tac"), hex(lte, "/ecgi/eutraCellId")));
    }

    private static String plmn(JsonObject location, String cell) {
        return JsonFields.text(location, cell + "/plmnId/mcc").orElse("")
                + JsonFields.text(location, cell + "/plmnId/mnc").orElse("");
    }

    /** -1 if it is none. */
    private static long hex(JsonObject location, String pointer) {
        return JsonFields.text(location, pointer)
                .filter(text -> text.matches("\\p{XDigit}{1,9}"))
                .map(text -> Long.parseLong(text, 16))
                .orElse(-1L);
    }

    private static Optional<String> first(List<JsonObject> ids, String pointer) {
        return ids.stream()
                .map(id -> JsonFields.text(id, pointer))
                .filter(Optional::isPresent)
                .findFirst()
                .map(Optional::get);
    }
}
