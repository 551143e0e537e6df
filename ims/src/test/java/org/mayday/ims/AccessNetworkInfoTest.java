package org.mayday.ims;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccessNetworkInfoTest {
    private static AccessNetworkInfo parse(String text) {
        return AccessNetworkInfo.parse(text).orElseThrow();
    }

    private static String ids(AccessNetworkInfo info) {
        return info.radioIds().stream().map(id -> id.kind() + " " + id).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=1112233C476B4321, ECGI 111-22-124470049 TAI 111-22-13252",
        "3GPP-E-UTRAN;utran-cell-id-3gpp=\"0010100a100b2c3d\", ECGI 001-01-732221 TAI 001-01-161",
        "3gpp-e-utran-tdd; UTRAN-CELL-ID-3GPP = 99912300A100B2C3D, ECGI 999-123-732221 TAI 999-123-161",
        "3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=001010000A100B2C3D, ECGI 001-01-732221 TAI 001-01-161",
        "3GPP-E-UTRAN-ProSe-UNR;utran-cell-id-3gpp=0010100B2C3D, ECGI 001-01-732221",
        "3GPP-NR-TDD;utran-cell-id-3gpp=001010000a100000b2c3, NCGI 001-01-45763 TAI 001-01-161",
        "3GPP-NR;utran-cell-id-3gpp=9991230000A1FFFFFFFFF000007ED9D5, NCGI 999-123-68719476735 TAI 999-123-161",
        "3GPP-GERAN;cgi-3gpp=0010100111234, CGI 001-01-17-4660",
        "3GPP-UTRAN;utran-sai-3gpp=99912300111234, CGI 999-123-17-4660",
        "3GPP-UTRAN-FDD;utran-cell-id-3gpp=0010100110011234, CGI 001-01-17-70196 CGI 001-01-17-4660"
    })
    void cellsAreSplitByAccessTypeAndLength(String value, String expected) {
        assertThat(ids(parse(value))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3GPP-E-UTRAN-FDD",
                "3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=banana",
                "3GPP-NR;utran-cell-id-3gpp=0010100a100b2c3d",
                "3GPP-GERAN;cgi-3gpp=0A10100111234",
                "IEEE-802.11;i-wlan-node-id=12"
            })
    void whatCannotBeReadIsNoLocation(String value) {
        assertThat(parse(value).hasLocation()).isFalse();
    }

    @Test
    void aQuotedLineMayHoldAnything() {
        AccessNetworkInfo info = parse("ADSL2+;dsl-location=\"ex;7,\\\"a\\\"\";location-info=ref");
        assertThat(info.lines()).containsExactly("ex;7,\"a\"", "ref");
    }

    @Test
    void anAccessPointHasOneForm() {
        assertThat(parse("IEEE-802.11n;i-wlan-node-id=\"00:0C:F1:12:60:28\"").wlanNodeId())
                .hasValue("000cf1126028");
    }

    @Test
    void theNetworksFlagIsFoundInAnyCaseButNotInsideQuotes() {
        assertThat(parse("ADSL; Network-Provided").networkProvided()).isTrue();
        assertThat(parse("ADSL;dsl-location=\";network-provided\"").networkProvided())
                .isFalse();
    }

    @Test
    void userLocationInfoBecomesANetworkProvidedValue() {
        assertThat(AccessNetworkInfo.fromUserLocationInfo(HexFormat.of().parseHex("8232F45133C432F451076B4321")))
                .map(Object::toString)
                .hasValue("3GPP-E-UTRAN;utran-cell-id-3gpp=2341533C476B4321;network-provided");
    }

    @ParameterizedTest
    @CsvSource({
        "0000F11000111234, CGI 001-01-17-4660",
        "0100F11000111234, CGI 001-01-17-4660",
        "8000F11000A1, TAI 001-01-161",
        "81993921F00B2C3D, ECGI 999-123-732221",
        "8700F110000000B2C3, NCGI 001-01-45763",
        "8800F1100000A1, TAI 001-01-161",
        "8900F1100000A100F110F00000B2C3, NCGI 001-01-45763 TAI 001-01-161"
    })
    void eachTypeOfUserLocationInfoIsRead(String hex, String expected) {
        assertThat(AccessNetworkInfo.fromUserLocationInfo(HexFormat.of().parseHex(hex)))
                .map(AccessNetworkInfoTest::ids)
                .hasValue(expected);
    }

    @Property(seed = "6", tries = 500)
    void anyOctetsGiveALocationOrNothing(
            @ForAll @IntRange(min = 127, max = 138) int type, @ForAll @Size(min = 1, max = 16) byte[] octets) {
        octets[0] = (byte) type;
        assertThat(AccessNetworkInfo.fromUserLocationInfo(octets).stream())
                .allMatch(info -> info.networkProvided() && info.hasLocation());
    }

    @Provide
    Arbitrary<String> parameters() {
        return Arbitraries.of(
                        ";",
                        "=",
                        "\"",
                        "\\",
                        "\r\n",
                        " ",
                        ",",
                        "dsl-location",
                        "utran-cell-id-3gpp",
                        "00101",
                        "a1",
                        "ü")
                .list()
                .ofMaxSize(14)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "7", tries = 1000)
    void whatIsWrittenIsOneLineThatReadsTheSame(@ForAll("parameters") String parameters) {
        AccessNetworkInfo info = parse("3GPP-E-UTRAN;" + parameters);
        assertThat(info.toString()).doesNotContain("\r", "\n");
        assertThat(parse(info.toString())).isEqualTo(info);
    }
}
