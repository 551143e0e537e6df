package org.mayday.ims;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IdentitiesTest {
    private static final Plmn UK = Plmn.parse("234-15").orElseThrow();

    @Test
    void theHomeDomainPadsTheMnc() {
        assertThat(UK.homeDomain()).isEqualTo("ims.mnc015.mcc234.3gppnetwork.org");
    }

    @Test
    void aPaddedMncHasTwoReadings() {
        assertThat(Plmn.readingsOf("IMS.mnc015.mcc234.3gppnetwork.org"))
                .map(Plmn::toString)
                .containsExactly("234-15", "234-015");
        assertThat(Plmn.readingsOf("ims.mnc410.mcc310.3gppnetwork.org"))
                .map(Plmn::toString)
                .containsExactly("310-410");
        assertThat(Plmn.readingsOf("ims.mnc015.mcc234.3gppnetwork.org.example")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1-1", "00101", "001-1", "001-0001", "Jan-01"})
    void aPlmnNeedsAllItsDigits(String text) {
        assertThat(Plmn.parse(text)).isEmpty();
    }

    @Test
    void anImsiGivesItsTemporaryIdentity() {
        Imsi imsi = Imsi.parse("234150999999999").orElseThrow();
        assertThat(imsi.temporaryIdentity(UK)).isEqualTo("sip:234150999999999@ims.mnc015.mcc234.3gppnetwork.org");
        assertThat(imsi.belongsTo(UK)).isTrue();
        assertThat(imsi.belongsTo(Plmn.parse("234-015").orElseThrow())).isFalse();
        assertThat(imsi.readings()).map(Plmn::toString).containsExactly("234-15", "234-150");
    }

    @ParameterizedTest
    @ValueSource(strings = {"35209900176148", "352099001761481", "3520990017614823", "352099001761481F"})
    void anImeiFromDiameterTextKeepsFourteenDigits(String text) {
        assertThat(Imei.fromDiameter(text.getBytes(StandardCharsets.US_ASCII)))
                .map(Imei::toString)
                .hasValue("35209900176148");
    }

    @ParameterizedTest
    @ValueSource(strings = {"5302990071168432", "53029900711684f1"})
    void anImeiFromBcdHasItsLowNibbleFirst(String hex) {
        assertThat(Imei.fromDiameter(HexFormat.of().parseHex(hex)))
                .map(Imei::toString)
                .hasValue("35209900176148");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"<urn:gsma:imei:35209900-176148-0>\"",
                "URN:GSMA:IMEI:35209900-176148-0",
                "<urn:gsma:imei:35209900-176148-0;svn=42>"
            })
    void anImeiIsReadFromAnInstanceId(String instance) {
        Imei imei = Imei.fromUrn(instance).orElseThrow();
        assertThat(imei.lastSeven()).isEqualTo("0176148");
        assertThat(imei.urn()).isEqualTo("urn:gsma:imei:35209900-176148-0");
    }

    @Test
    void aUuidIsNoImei() {
        assertThat(Imei.fromUrn("<urn:uuid:00000000-0000-1000-8000-000a95a0e128>"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"15555550100", "+15555550100"})
    void anMsisdnGetsOnePlusSign(String text) {
        Msisdn msisdn = Msisdn.parse(text).orElseThrow();
        assertThat(msisdn.telUri()).isEqualTo("tel:+15555550100");
        assertThat(msisdn.sipUri("ims.example")).isEqualTo("sip:+15555550100@ims.example;user=phone");
    }

    @Property(seed = "1", tries = 300)
    void anyOctetsGiveFourteenDigitsOrNothing(@ForAll @Size(max = 18) byte[] octets) {
        assertThat(Imei.fromDiameter(octets).stream())
                .allMatch(imei -> imei.toString().matches("\\d{14}"));
    }

    @Property(seed = "2", tries = 300)
    void aPlmnIsAmongTheReadingsOfItsDomain(
            @ForAll @IntRange(max = 999) int mcc, @ForAll @IntRange(max = 999) int mnc, @ForAll boolean wide) {
        Plmn plmn = Plmn.parse((wide ? "%03d-%03d" : "%03d-%02d").formatted(mcc, mnc))
                .orElseThrow();
        assertThat(Plmn.readingsOf(plmn.homeDomain())).contains(plmn);
    }
}
