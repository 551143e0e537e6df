package org.mayday.sbb.pcscf.emergency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;

import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.sbb.CallSamples;
import org.mayday.sbb.SimulatedCall;
import org.mayday.sbb.pcscf.policy.PcrfAnswer;

class NrNetworkCodeTest {

    /** 310-410 is 13 00 14 by TS 24.008 10.5.1.3, which tshark reads here too, and 13 40 01 by TS 38.413 9.3.3.5. */
    @ParameterizedTest
    @ValueSource(strings = {"130014", "134001"})
    void aHomeCellIsFoundInEitherOrder(String plmn) {
        SimulatedCall call =
                new SimulatedCall(CallSamples.TABLES.withCsv("network", "name,homePlmns\ndefault,310-410"));
        call.hasPcrf = true;
        AccessNetworkInfo cell = AccessNetworkInfo.fromUserLocationInfo(
                        HexFormat.of().parseHex("87" + plmn + "0000000007"))
                .orElseThrow();

        call.dial(CallSamples.invite().without(P_ACCESS_NETWORK_INFO))
                .drive(events -> events.resume(PcrfAnswer.none("").with(cell)));

        assertThat(call.last("INVITE").values(P_ACCESS_NETWORK_INFO))
                .containsExactly("3GPP-NR;utran-cell-id-3gpp=310410000000000000007;network-provided");
    }
}
