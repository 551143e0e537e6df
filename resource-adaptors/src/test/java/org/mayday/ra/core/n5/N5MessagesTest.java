package org.mayday.ra.core.n5;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.json.JsonObject;
import java.net.URI;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.ServiceUrn;
import org.mayday.ra.core.AnyJson;
import org.mayday.ra.diameter.rx.type.AaRequest;

/** The field names and forms of TS 29.514, TS 29.521 and TS 29.571. */
class N5MessagesTest {
    private static final String CREATED = """
        {"ascRespData":{"suppFeat":"30","ueIds":[{"supi":"imsi-001010000000018"},{"gpsi":"msisdn-15555550118","pei":"imei-352099001761481"}]}}""";
    private static final String LOCATED = """
        {"evNotifs":[{"event":"ANI_REPORT"}],"ueLoc":{"eutraLocation":{"tai":{"plmnId":{"mcc":"001","mnc":"01"},"tac":"00a1"},
         "ecgi":{"plmnId":{"mcc":"001","mnc":"01"},"eutraCellId":"00b2c3d"}}}}""";
    private static final String BINDING = """
        {"dnn":"sos","pcfFqdn":"pcf.example","pcfIpEndPoints":[{"ipv4Address":"192.0.2.9","port":7777},{"ipv6Address":"2001:db8::9"}]}""";

    @Test
    void aContextNamesTheHandsetTheServiceAndEachFlow() {
        AaRequest request = AaRequest.forUe(
                        IpLiteral.parse("2001:db8:0:0:0:0:0:7").orElseThrow())
                .service(ServiceUrn.SOS)
                .askIdentities()
                .askLocation()
                .media(
                        "m=audio 50000 RTP/AVP 0\nb=AS:41\na=sendonly",
                        "c=IN IP6 2001:db8::9\nm=audio 40000 RTP/AVP 0",
                        AaRequest.Offerer.UE)
                .build();
        JsonObject data =
                N5Requests.create(request, "http://pcscf.example/n5/42", true).getJsonObject("ascReqData");
        assertThat(data.getMap())
                .containsEntry("ueIpv6", "2001:db8::7")
                .containsEntry("servUrn", "sos")
                .containsEntry("afReqData", "UE_IDENTITY");
        assertThat(data.getJsonObject("evSubsc").encode())
                .contains("{\"event\":\"ANI_REPORT\",\"notifMethod\":\"ONE_TIME\"}", "\"reqAnis\":[\"USER_LOCATION\"]");
        assertThat(data.getJsonObject("medComponents").encode())
                .startsWith(
                        "{\"1\":{\"medCompN\":1,\"medType\":\"AUDIO\",\"fStatus\":\"ENABLED-UPLINK\",\"marBwDl\":\"41000 bps\"")
                .contains("to 2001:db8:0:0:0:0:0:9 40001\"],\"flowUsage\":\"RTCP\"");
    }

    @Test
    void identitiesLocationsAndBindingsAreRead() {
        assertThat(N5Reports.identities(new JsonObject(CREATED)))
                .hasToString("IMSI 001010000000018, MSISDN 15555550118, IMEI 35209900176148");
        assertThat(N5Reports.supportsLocation(new JsonObject(CREATED))).isTrue();
        assertThat(N5Reports.supportsLocation(new JsonObject(CREATED.replace("\"30\"", "\"10\""))))
                .isFalse();
        assertThat(N5Reports.report(new JsonObject(LOCATED)).location().orElseThrow())
                .hasToString("3GPP-E-UTRAN;utran-cell-id-3gpp=0010100A100B2C3D;network-provided");
        assertThat(N5Reports.report(JsonObject.of("noNetLocSupp", "ANR_NOT_SUPPORTED"))
                        .locationFailed())
                .isTrue();
        assertThat(N5Reports.pcfsOf(new JsonObject(BINDING), "http"))
                .containsExactly("http://192.0.2.9:7777", "http://[2001:db8::9]");
        assertThat(N5Reports.pcfsOf(new JsonObject(BINDING), "https")).startsWith("https://pcf.example:7777");
    }

    @Property(seed = "15")
    void aDamagedMessageGivesLessAndNothingFalse(@ForAll long seed) {
        assertThat(N5Reports.identities(AnyJson.damaged(CREATED, seed))
                        .imsi()
                        .map(Object::toString)
                        .orElse("none"))
                .isIn("none", "001010000000018");
        assertThat(N5Reports.report(AnyJson.damaged(LOCATED, seed))
                        .location()
                        .map(Object::toString)
                        .orElse("none"))
                .matches("none|.*=0010100A100B2C3D;.*");
        assertThat(N5Reports.pcfsOf(AnyJson.damaged(BINDING, seed), "http"))
                .allMatch(url -> URI.create(url).getHost() != null);
    }
}
