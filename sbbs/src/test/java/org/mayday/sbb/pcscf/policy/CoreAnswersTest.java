package org.mayday.sbb.pcscf.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ra.diameter.rx.type.RxSession.Source.INFO_API;
import static org.mayday.ra.diameter.rx.type.RxSession.Source.PCRF;

import java.net.InetAddress;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.EpsIdentities;
import org.mayday.ims.Imsi;
import org.mayday.ims.Msisdn;
import org.mayday.ims.ServiceUrn;
import org.mayday.ra.diameter.rx.type.AaAnswer;
import org.mayday.ra.diameter.rx.type.ReAuthRequest;

class CoreAnswersTest {
    private static final Imsi IMSI = Imsi.parse("001010000000001").orElseThrow();
    private static final EpsIdentities BARE = new EpsIdentities(IMSI, null, null);
    private static final ReAuthRequest CELL = new ReAuthRequest(
            AccessNetworkInfo.parse("3GPP-NR;network-provided").orElseThrow(), false, false);
    private static final RxQuery CALL =
            RxQuery.forCall("call", InetAddress.getLoopbackAddress(), ServiceUrn.SOS, "icid", EpsIdentities.NONE, true);

    private final CoreAnswers asked = CoreAnswers.from(EnumSet.of(PCRF, INFO_API));

    @Test
    void theInfoApiFillsInWhatThePcrfLacksButIsNoReasonToStopWaitingForIt() {
        CoreAnswers located =
                asked.after(INFO_API, AaAnswer.accepted(INFO_API, BARE, true)).after(INFO_API, CELL);
        assertThat(located.areComplete(CALL)).isFalse();
        CoreAnswers both = located.after(PCRF, AaAnswer.accepted(PCRF, EpsIdentities.NONE, false));
        assertThat(both.areComplete(CALL)).isTrue();
        assertThat(both.merged().location()).isEqualTo(CELL.location());
        assertThat(both.merged().describe()).isEqualTo("Open5GS's info API gave IMSI 001010000000001");
    }

    @Test
    void aPcrfThatKnowsAllEndsTheWaitEvenIfItsLocationComesFirst() {
        CoreAnswers early = asked.after(PCRF, CELL);
        assertThat(early.areComplete(CALL)).isFalse();
        assertThat(early.after(PCRF, AaAnswer.accepted(PCRF, BARE, false)).areComplete(CALL))
                .isTrue();
    }

    @Test
    void theCellOfAnotherSimIsNotUsed() {
        EpsIdentities other = new EpsIdentities(
                Imsi.parse("001010000000002").orElseThrow(),
                Msisdn.parse("15550102").orElseThrow(),
                null);
        PcrfAnswer merged = asked.after(INFO_API, AaAnswer.accepted(INFO_API, other, true))
                .after(INFO_API, CELL)
                .after(PCRF, AaAnswer.accepted(PCRF, BARE, false))
                .merged();
        assertThat(merged.identities()).isEqualTo(BARE);
        assertThat(merged.location()).isEmpty();
    }
}
