package org.mayday.ra.sip.overload;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class UnparsedRequestsTest {
    private static final String BYE = """
            BYE sip:desk@192.0.2.9 SIP/2.0
            Route: <sip:forged.c2VhbA@192.0.2.1;lr>
            To: <urn:service:sos>;tag=desk

            """.replace("\n", "\r\n");

    private final UnparsedRequests requests = new UnparsedRequests("live"::equals);

    private boolean drops(String datagram) {
        return requests.isSurelyOrdinary(datagram.getBytes(ISO_8859_1));
    }

    @Test
    void aRequestInADialogStaysOnlyIfItsCallIsLive() {
        assertThat(drops(BYE)).isTrue();
        assertThat(drops(BYE.replace("forged", "live"))).isFalse();
    }

    @Test
    void aRegisterStaysIfItMayBeForAnEmergency() {
        String register = "REGISTER sip:example.org SIP/2.0\r\nContact: <sip:192.0.2.9%s>\r\n\r\n";

        assertThat(drops(register.formatted(""))).isTrue();
        assertThat(drops(register.formatted(";SOS"))).isFalse();
    }

    @Test
    void initialRequestsResponsesAndUnusualFormsAreLeftToTheParser() {
        String initial = BYE.replace(";tag=desk", "");
        assertThat(List.of(
                        initial,
                        initial + "\nTo: <urn:service:sos>;tag=in-the-body\r\n",
                        BYE.replace("BYE sip:desk@192.0.2.9 SIP/2.0", "SIP/2.0 200 OK"),
                        BYE.replace("To:", "t:"),
                        BYE.replace("Route:", "route:"),
                        BYE.replace("\r\n", "\n")))
                .noneMatch(this::drops);
    }

    @Test
    void noCutOrChangedDatagramMakesItFail() {
        Random random = new Random(20);
        for (int round = 0; round < 20_000; round++) {
            StringBuilder text = new StringBuilder(BYE.substring(0, 1 + random.nextInt(BYE.length())));
            text.setCharAt(random.nextInt(text.length()), "\r\n.:x".charAt(random.nextInt(5)));
            if (drops(text.toString())) {
                assertThat(text).contains(">;tag=", "\r\n\r\n");
            }
        }
    }
}
