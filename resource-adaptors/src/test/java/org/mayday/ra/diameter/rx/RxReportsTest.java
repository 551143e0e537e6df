package org.mayday.ra.diameter.rx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.ra.diameter.base.AvpType;
import org.mayday.ra.diameter.base.Avps;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.rx.type.ReAuthRequest;

class RxReportsTest {
    private final DiameterMessage message = DiameterMessage.peerRequest(Rx.AA, new Origin("h", "r"));

    private Avps received() throws IOException {
        return DiameterMessage.decode(message.encode()).avps();
    }

    @Test
    void identitiesAreToldApartByTheirType() throws IOException {
        message.avps()
                .addGroup(Rx.SUBSCRIPTION_ID)
                .add(Rx.SUBSCRIPTION_ID_TYPE, 0)
                .add(Rx.SUBSCRIPTION_ID_DATA, "15555550100");
        message.avps()
                .addGroup(Rx.SUBSCRIPTION_ID)
                .add(Rx.SUBSCRIPTION_ID_TYPE, 1)
                .add(Rx.SUBSCRIPTION_ID_DATA, "001010000000001");
        message.avps()
                .addGroup(Rx.USER_EQUIPMENT_INFO)
                .add(Rx.USER_EQUIPMENT_INFO_TYPE, 0)
                .add(Rx.USER_EQUIPMENT_INFO_VALUE, "3520990017614823");
        assertThat(RxReports.identities(received()))
                .hasToString("IMSI 001010000000001, MSISDN 15555550100, IMEI 35209900176148");
    }

    @Test
    void equipmentOfAnotherTypeIsNoImei() throws IOException {
        message.avps()
                .addGroup(Rx.USER_EQUIPMENT_INFO)
                .add(Rx.USER_EQUIPMENT_INFO_TYPE, 2)
                .add(Rx.USER_EQUIPMENT_INFO_VALUE, new byte[8]);
        assertThat(RxReports.identities(received()).isEmpty()).isTrue();
    }

    @Test
    void theExtensionHoldsAnImeiToo() throws IOException {
        message.avps().addGroup(Rx.USER_EQUIPMENT_INFO_EXTENSION).add(Rx.USER_EQUIPMENT_INFO_IMEI, "352099001761480");
        assertThat(RxReports.identities(received())).hasToString("IMEI 35209900176148");
    }

    @Test
    void anAvpOfAnotherVendorIsNotMistakenForOneWithItsCode() throws IOException {
        message.avps()
                .addGroup(AvpType.threeGpp(458))
                .add(Rx.USER_EQUIPMENT_INFO_TYPE, 0)
                .add(Rx.USER_EQUIPMENT_INFO_VALUE, "3520990017614823");
        assertThat(RxReports.identities(received()).isEmpty()).isTrue();
    }

    @Test
    @Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aGroupWhoseLastAvpLacksItsPaddingIsRead() throws IOException {
        message.avps()
                .add(
                        Rx.SUBSCRIPTION_ID,
                        HexFormat.of().parseHex("000001c24000000c00000000" + "000001bc4000000b313233"));
        assertThat(RxReports.identities(received())).hasToString("MSISDN 123");
    }

    @ParameterizedTest
    @CsvSource({
        "12, true, false",
        "14, true, false",
        "2, false, true",
        "4, false, true",
        "9, false, true",
        "3, false, false"
    })
    void aReportWithoutALocationSaysWhatItsActionMeans(int action, boolean locationFailed, boolean bearerLost)
            throws IOException {
        message.avps().add(Rx.SPECIFIC_ACTION, action);
        ReAuthRequest report = RxReports.reAuth(received());
        assertThat(report.locationFailed()).isEqualTo(locationFailed);
        assertThat(report.bearerLost()).isEqualTo(bearerLost);
    }

    @Property(seed = "13", tries = 1000)
    void aDamagedAnswerIsRefusedOrGivesNoMoreThanItHeld(@ForAll @IntRange(max = 87) int place, @ForAll byte octet) {
        DiameterMessage answer = DiameterMessage.peerRequest(Rx.AA, new Origin("h", "r"));
        answer.avps()
                .addGroup(Rx.SUBSCRIPTION_ID)
                .add(Rx.SUBSCRIPTION_ID_TYPE, 1)
                .add(Rx.SUBSCRIPTION_ID_DATA, "001010000000001");
        byte[] octets = answer.encode();
        octets[place] = octet;
        try {
            assertThat(RxReports.identities(DiameterMessage.decode(octets).avps())
                            .imei())
                    .isEmpty();
        } catch (IOException refused) {
            assertThat(refused).hasMessageContaining("malformed");
        }
    }
}
