package org.mayday.ra.diameter.e2;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.e2.type.ClfAnswer;

class ClfAnswerTest {
    private static ClfAnswer read(int result, String line, int portType) {
        Origin origin = new Origin("clf.lab.example", "lab.example");
        DiameterMessage answer =
                E2.query(InetAddress.getLoopbackAddress(), "session", origin).answer(origin, result);
        answer.avps().addGroup(E2.LOCATION_INFORMATION).add(E2.LINE_IDENTIFIER, line);
        answer.avps().addGroup(E2.ACCESS_NETWORK_TYPE).add(E2.NAS_PORT_TYPE, portType);
        return E2Answers.read(answer);
    }

    @Test
    void theLineIsQuotedUnderItsAccessType() {
        assertThat(read(2001, "port \"3\"", 15).accessNetworkInfo())
                .contains("IEEE-802.3;eth-location=\"port \\\"3\\\"\";network-provided");
        assertThat(read(2001, "3", 16).accessNetworkInfo()).contains("xDSL;dsl-location=\"3\";network-provided");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "3\r\nRoute: <sip:elsewhere>"})
    void whatIsNoLineOfTextIsNoLine(String line) {
        assertThat(read(2001, line, 15).cause()).isEqualTo("the CLF named no line");
    }

    @Test
    void aRefusalGivesItsResultAndNoLine() {
        assertThat(read(5012, "3", 15).accessNetworkInfo()).isEmpty();
        assertThat(read(5012, "3", 15).cause()).isEqualTo("the CLF answered 5012");
    }
}
