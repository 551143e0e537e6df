package org.mayday.ra.core.open5gs;

import io.vertx.core.json.JsonObject;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.EpsIdentities;
import org.mayday.ims.Imsi;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.auth.Octets;
import org.mayday.ra.common.JsonFields;
import org.mayday.ra.core.CoreValues;

/** Reads the items of the SMF's {@code /pdu-info}, and of the MME's and the AMF's {@code /ue-info}. */
final class InfoItems {
    private static final int IPV6_PREFIX_OCTETS = 8;

    private InfoItems() {}

    /** A handset has a whole /64, and chooses its addresses in it. */
    static String keyOf(InetAddress address) {
        byte[] octets = address.getAddress();
        return Octets.hex(Arrays.copyOf(octets, Math.min(octets.length, IPV6_PREFIX_OCTETS)));
    }

    static List<String> addressKeys(JsonObject session) {
        List<String> keys = new ArrayList<>();
        for (JsonObject pdu : JsonFields.objects(session, "/pdu")) {
            Stream.of("/ipv4", "/ipv6")
                    .forEach(field -> JsonFields.text(pdu, field)
                            .flatMap(IpLiteral::parse)
                            .ifPresent(address -> keys.add(keyOf(address))));
        }
        return keys;
    }

    static List<String> imsiKeys(JsonObject handset) {
        return imsi(handset)
                .map(imsi -> Collections.singletonList(imsi.toString()))
                .orElse(Collections.emptyList());
    }

    static Optional<Imsi> imsi(JsonObject item) {
        return CoreValues.imsi(JsonFields.text(item, "/supi"));
    }

    /** On LTE the SMF gives the bare digits. */
    static boolean isOn5g(JsonObject session) {
        return JsonFields.text(session, "/supi")
                .filter(supi -> supi.startsWith("imsi-"))
                .isPresent();
    }

    /** Only the AMF has more than the IMSI. */
    static EpsIdentities identities(JsonObject item) {
        return CoreValues.identities(
                JsonFields.text(item, "/supi"), JsonFields.text(item, "/msisdn/0"), JsonFields.text(item, "/pei"));
    }

    static Optional<AccessNetworkInfo> cell(JsonObject handset) {
        Optional<Long> nci = JsonFields.number(handset, "/location/nr_cgi/nci");
        if (nci.isPresent()) {
            return CoreValues.nrCell(
                    JsonFields.text(handset, "/location/nr_cgi/plmn").orElse(""),
                    JsonFields.number(handset, "/location/nr_tai/tac").orElse(0L),
                    nci.get());
        }
        return JsonFields.number(handset, "/enb/cell_id")
                .flatMap(eci -> CoreValues.lteCell(
                        JsonFields.text(handset, "/location/tai/plmn").orElse(""),
                        JsonFields.number(handset, "/location/tai/tac").orElse(0L),
                        eci));
    }
}
