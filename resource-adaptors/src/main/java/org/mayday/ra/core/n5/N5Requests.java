package org.mayday.ra.core.n5;

import io.netty.util.NetUtil;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.mayday.ra.diameter.rx.MediaComponent;
import org.mayday.ra.diameter.rx.type.AaRequest;

/** Writes an AppSessionContext, and the patch of one (TS 29.514 5.6.2). */
final class N5Requests {
    /** Features 5 and 6: IMS_SBI and NetLoc. */
    private static final String FEATURES = "30";

    private static final List<String> MEDIA_TYPES =
            Arrays.asList("audio", "video", "data", "application", "control", "text", "message");

    private N5Requests() {}

    /** Events are subscribed to only if the node listens at the URI. */
    static JsonObject create(AaRequest request, String notificationUri, boolean listens) {
        JsonObject data = new JsonObject()
                .put(request.ue instanceof Inet6Address ? "ueIpv6" : "ueIpv4", textOf(request.ue))
                .put("notifUri", notificationUri)
                .put("suppFeat", FEATURES)
                .put("medComponents", mediaOf(request));
        request.service.ifPresent(urn -> data.put("servUrn", urn.rxName()));
        request.chargingId.ifPresent(icid -> data.put("afChargId", icid));
        if (request.askIdentities) {
            data.put("afReqData", "UE_IDENTITY");
        }
        if (listens) {
            data.put("evSubsc", subscription(notificationUri, request.askLocation));
        }
        return JsonObject.of("ascReqData", data);
    }

    /** Each component is whole, since Open5GS replaces what the standard merges. */
    static JsonObject update(AaRequest request) {
        return JsonObject.of("ascReqData", JsonObject.of("medComponents", mediaOf(request)));
    }

    /** RFC 5952, as TS 29.571 asks. */
    static String textOf(InetAddress address) {
        return NetUtil.toAddressString(address);
    }

    private static JsonObject subscription(String uri, boolean asksLocation) {
        JsonArray events =
                JsonArray.of(JsonObject.of("event", N5Reports.FAILED_ALLOCATION, "notifMethod", "EVENT_DETECTION"));
        JsonObject subscription = JsonObject.of("notifUri", uri, "events", events);
        if (asksLocation) {
            events.add(JsonObject.of("event", N5Reports.LOCATION_REPORT, "notifMethod", "ONE_TIME"));
            subscription.put("reqAnis", JsonArray.of("USER_LOCATION"));
        }
        return subscription;
    }

    private static JsonObject mediaOf(AaRequest request) {
        JsonObject components = new JsonObject();
        MediaComponent.allOf(request)
                .forEach(media -> components.put(Integer.toString(media.number), component(media)));
        return components;
    }

    private static JsonObject component(MediaComponent media) {
        JsonObject component = new JsonObject()
                .put("medCompN", media.number)
                .put(
                        "medType",
                        MEDIA_TYPES.contains(media.type()) ? media.type().toUpperCase(Locale.ROOT) : "OTHER")
                .put("fStatus", media.status().name().replace('_', '-'));
        if (media.status() == MediaComponent.Status.REMOVED) {
            return component;
        }
        media.uplinkBits().ifPresent(bits -> component.put("marBwUl", bits + " bps"));
        media.downlinkBits().ifPresent(bits -> component.put("marBwDl", bits + " bps"));
        media.rtcpBits("RR").ifPresent(bits -> component.put("rrBw", bits + " bps"));
        media.rtcpBits("RS").ifPresent(bits -> component.put("rsBw", bits + " bps"));
        JsonObject flows = new JsonObject();
        for (List<String> filters : media.flows()) {
            int number = flows.size() + 1;
            JsonObject flow = JsonObject.of("fNum", number, "fDescs", new JsonArray(filters));
            flows.put(Integer.toString(number), number == 1 ? flow : flow.put("flowUsage", "RTCP"));
        }
        return component.put("codecs", new JsonArray(media.codecData())).put("medSubComps", flows);
    }
}
