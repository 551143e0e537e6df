package org.mayday.ra.diameter.rx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.ServiceUrn;
import org.mayday.ra.diameter.base.AvpType;
import org.mayday.ra.diameter.base.Avps;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.rx.type.AaRequest;
import org.mayday.ra.diameter.rx.type.AaRequest.Offerer;

class RxRequestsTest {
    private static final String UE_SDP = sdp(
            "c=IN IP4 10.0.0.9", "m=audio 4000 RTP/AVP 97", "b=AS:41", "a=rtpmap:97 AMR-WB/16000", "a=crypto:1 key");
    private static final String PSAP_SDP =
            sdp("m=audio 6000 RTP/AVP 97", "c=IN IP4 198.51.100.1", "b=AS:49", "b=RR:2000", "b=RS:600", "a=rtcp:6005");

    private static String sdp(String... lines) {
        return "v=0\r\n" + String.join("\r\n", lines) + "\r\n";
    }

    private static AaRequest.Builder ue(String address) {
        return AaRequest.forUe(IpLiteral.parse(address).orElseThrow());
    }

    private static byte[] encode(AaRequest.Builder request, boolean initial) {
        DiameterMessage message = DiameterMessage.sessionRequest(Rx.AA, Rx.APPLICATION, "s", new Origin("h", "r"));
        RxRequests.fillAar(message.avps(), request.build(), initial);
        return message.encode();
    }

    private static String hex(AaRequest.Builder request) {
        return HexFormat.of().formatHex(encode(request, true));
    }

    private static List<Avps> media(String address, String ueSdp, String farEndSdp) throws IOException {
        return DiameterMessage.decode(encode(ue(address).media(ueSdp, farEndSdp, Offerer.UE), false))
                .avps()
                .groups(Rx.MEDIA_COMPONENT_DESCRIPTION);
    }

    private static List<String> texts(Avps avps, AvpType type) {
        return avps.all(type).stream()
                .map(octets -> new String(octets, StandardCharsets.UTF_8))
                .toList();
    }

    private static List<String> flows(Avps component) {
        return component.groups(Rx.MEDIA_SUB_COMPONENT).stream()
                .flatMap(flow -> texts(flow, Rx.FLOW_DESCRIPTION).stream())
                .toList();
    }

    @Test
    void aRequestForIdentitiesHasTheOctetsOfTheStandard() {
        assertThat(hex(ue("192.0.2.7").service(ServiceUrn.SOS).askIdentities()))
                .matches("01.{6}c000010901000014.{16}00000107.*")
                .contains("000000084000000cc0000207")
                .contains("0000020dc000000f000028af736f7300")
                .contains("0000022780000010000028af00000001");
    }

    @Test
    void anIpv6AddressIsAPrefixOf128Bits() {
        assertThat(hex(ue("2001:db8::7"))).contains("000000614000001a008020010db8000000000000000000000007");
    }

    @Test
    void anUpdateSubscribesOnlyToTheLocation() throws IOException {
        Avps first = DiameterMessage.decode(encode(ue("192.0.2.7"), true)).avps();
        Avps update = DiameterMessage.decode(encode(ue("192.0.2.7").askLocation(), false))
                .avps();
        assertThat(first.numbers(Rx.SPECIFIC_ACTION)).containsExactly(2L, 4L, 9L);
        assertThat(first.groups(Rx.SUPPORTED_FEATURES).get(0).number(Rx.FEATURE_LIST))
                .hasValue(0x33L);
        assertThat(update.numbers(Rx.SPECIFIC_ACTION)).containsExactly(12L);
        assertThat(update.number(Rx.REQUIRED_ACCESS_INFO)).hasValue(0L);
        assertThat(update.number(Rx.RX_REQUEST_TYPE)).hasValue(1L);
    }

    @Test
    void audioHasFlowsForRtpAndRtcpOnTheBearersAddress() throws IOException {
        Avps audio = media("192.0.2.7", UE_SDP, PSAP_SDP).get(0);
        assertThat(flows(audio))
                .containsExactly(
                        "permit out 17 from 198.51.100.1 to 192.0.2.7 4000",
                        "permit in 17 from 192.0.2.7 to 198.51.100.1 6000",
                        "permit out 17 from 198.51.100.1 to 192.0.2.7 4001",
                        "permit in 17 from 192.0.2.7 to 198.51.100.1 6005");
        assertThat(audio.groups(Rx.MEDIA_SUB_COMPONENT).get(1).number(Rx.FLOW_USAGE))
                .hasValue(1L);
    }

    @Test
    void theUplinksBandwidthIsWhatTheFarEndTakes() throws IOException {
        Avps audio = media("192.0.2.7", UE_SDP, PSAP_SDP).get(0);
        assertThat(Stream.of(
                                Rx.MAX_REQUESTED_BANDWIDTH_UL,
                                Rx.MAX_REQUESTED_BANDWIDTH_DL,
                                Rx.RR_BANDWIDTH,
                                Rx.RS_BANDWIDTH)
                        .flatMap(type -> audio.number(type).stream()))
                .containsExactly(49_000L, 41_000L, 2000L, 600L);
    }

    @Test
    void codecDataHoldsNoKeys() throws IOException {
        assertThat(texts(media("192.0.2.7", UE_SDP, PSAP_SDP).get(0), Rx.CODEC_DATA))
                .containsExactly(
                        "uplink\noffer\nm=audio 4000 RTP/AVP 97\na=rtpmap:97 AMR-WB/16000",
                        "downlink\nanswer\nm=audio 6000 RTP/AVP 97\na=rtcp:6005");
    }

    @ParameterizedTest
    @CsvSource({
        "a=sendonly, a=recvonly, 6000, 0, 4",
        "a=sendrecv, a=sendonly, 6000, 1, 4",
        "i=-, i=-, 6000, 2, 4",
        "a=inactive, i=-, 6000, 3, 4",
        "i=-, i=-, 0, 4, 0",
        "a=rtcp-mux, a=rtcp-mux, 6000, 2, 2"
    })
    void theFlowStatusIsSeenFromTheHandset(String ueLine, String farLine, int farPort, long status, int rules)
            throws IOException {
        Avps audio = media(
                        "192.0.2.7",
                        sdp("m=audio 4000 RTP/AVP 0", ueLine),
                        sdp("m=audio " + farPort + " RTP/AVP 0", farLine))
                .get(0);
        assertThat(audio.number(Rx.FLOW_STATUS)).hasValue(status);
        assertThat(flows(audio)).hasSize(rules);
    }

    @Test
    void circuitSwitchedMediaAreLeftOutAndKeepTheirNumber() throws IOException {
        String both = sdp("c=IN IP6 2001:db8::1", "m=audio 9 PSTN -", "m=message 9 TCP/MSRP *");
        Avps message =
                media("2001:db8::7", both, both.replace("9 TCP", "2855 TCP")).get(0);
        assertThat(message.number(Rx.MEDIA_COMPONENT_NUMBER)).hasValue(2L);
        assertThat(message.number(Rx.MEDIA_TYPE)).hasValue(6L);
        assertThat(flows(message))
                .containsExactly(
                        "permit out 6 from 2001:db8:0:0:0:0:0:1 to 2001:db8:0:0:0:0:0:7",
                        "permit in 6 from 2001:db8:0:0:0:0:0:7 to 2001:db8:0:0:0:0:0:1 2855");
    }

    @Provide
    Arbitrary<String> damagedSdp() {
        return Arbitraries.of(
                        "m=audio ",
                        "4000 ",
                        "99999 ",
                        "RTP/AVP 0",
                        "\nm=audio 4000 RTP/AVP 0\n",
                        "\r\n",
                        "c=IN IP4 ",
                        "host.example",
                        "192.0.2.1",
                        "b=AS:",
                        "a=rtcp:",
                        "9999999999",
                        " !")
                .list()
                .ofMaxSize(20)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "12", tries = 500)
    void anySdpGivesWellFormedRules(@ForAll("damagedSdp") String ueSdp, @ForAll("damagedSdp") String farEndSdp)
            throws IOException {
        assertThat(media("192.0.2.7", ueSdp, farEndSdp).stream().flatMap(component -> flows(component).stream()))
                .allMatch(rule -> rule.matches("permit (in|out) 17 from (any|[\\d.]+) to (any|[\\d.]+) \\d{1,5}"));
    }
}
