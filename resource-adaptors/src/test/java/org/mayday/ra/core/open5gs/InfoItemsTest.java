package org.mayday.ra.core.open5gs;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.json.JsonObject;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mayday.ims.IpLiteral;
import org.mayday.ra.core.AnyJson;

class InfoItemsTest {
    private static final String SMF = """
        {"supi":"001010000000017","pdu":[{"ebi":6,"apn":"sos","ipv4":"10.46.0.7","ipv6":"2001:db8:cafe:1::1"}]}""";
    private static final String MME = """
        {"supi":"001010000000017","enb":{"enb_id":2860,"cell_id":732221},"location":{"tai":{"plmn":"00101","tac_hex":"00a1","tac":161}}}""";
    private static final String AMF = """
        {"supi":"imsi-001010000000018","pei":"imeisv-3520990017614801","msisdn":["15555550118"],"location":{
         "nr_tai":{"plmn":"00101","tac":161},"nr_cgi":{"plmn":"00101","nci":1638401,"gnb_id":100,"cell_id":1}}}""";

    @Test
    void anAddressIsFoundByItsPrefixOf64Bits() {
        assertThat(InfoItems.addressKeys(new JsonObject(SMF)))
                .containsExactly(keyOf("10.46.0.7"), keyOf("2001:db8:cafe:1:a:b:c:d"))
                .doesNotContain(keyOf("2001:db8:cafe:2::1"));
    }

    private static String keyOf(String address) {
        return InfoItems.keyOf(IpLiteral.parse(address).orElseThrow());
    }

    @Test
    void cellsAreWholeAndNetworkProvided() {
        assertThat(InfoItems.cell(new JsonObject(MME)).orElseThrow())
                .hasToString("3GPP-E-UTRAN;utran-cell-id-3gpp=0010100A100B2C3D;network-provided");
        assertThat(InfoItems.cell(new JsonObject(AMF)).orElseThrow())
                .hasToString("3GPP-NR;utran-cell-id-3gpp=001010000A1000190001;network-provided");
        assertThat(InfoItems.identities(new JsonObject(AMF)))
                .hasToString("IMSI 001010000000018, MSISDN 15555550118, IMEI 35209900176148");
    }

    @Property(seed = "15")
    void aDamagedItemGivesLessAndNothingFalse(@ForAll long seed) {
        for (String item : List.of(SMF, MME, AMF)) {
            JsonObject damaged = AnyJson.damaged(item, seed);
            assertThat(InfoItems.addressKeys(damaged)).isSubsetOf(keyOf("10.46.0.7"), keyOf("2001:db8:cafe:1::"));
            assertThat(InfoItems.imsiKeys(damaged)).isSubsetOf("001010000000017", "001010000000018");
            assertThat(InfoItems.cell(damaged).map(Object::toString).orElse("none"))
                    .matches("none|[\\w-]+;[\\w-]+=00101\\p{XDigit}+;network-provided");
        }
    }
}
