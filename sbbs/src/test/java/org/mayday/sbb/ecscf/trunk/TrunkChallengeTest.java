package org.mayday.sbb.ecscf.trunk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.CSEQ;
import static org.mayday.ims.sip.HeaderName.PROXY_AUTHENTICATE;
import static org.mayday.ims.sip.HeaderName.PROXY_AUTHORIZATION;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.CallSamples;
import org.mayday.sbb.SimulatedCall;
import org.mayday.sbb.pipeline.CallState;

/** RFC 3261 22 and RFC 8760, on behalf of a caller who knows of no challenge. */
class TrunkChallengeTest {
    private static final String CHALLENGE = "Digest realm=\"carrier\",nonce=\"n1\",qop=\"auth\",algorithm=SHA-256";

    private final SimulatedCall call = new SimulatedCall(CallSamples.TABLES
            .withCsv("trunks", "name,uri,domain,username,password\ncarrier,sip:192.0.2.20,carrier.example,site,secret")
            .withCsv(
                    "psaps", "name,uri,trunk\nnorth,tel:112,carrier\nsouth,sip:192.0.2.12,\nnational,sip:192.0.2.13,"));

    private SipRequest challenge(String method, String challenge) {
        SipRequest request = call.last(method);
        return call.answer(
                        request,
                        request.response(Status.PROXY_AUTHENTICATION_REQUIRED).with(PROXY_AUTHENTICATE, challenge))
                .last(method);
    }

    private static String sha256(String... parts) throws NoSuchAlgorithmException {
        return HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256")
                        .digest(String.join(":", parts).getBytes(UTF_8)));
    }

    @Test
    void theResponseIsThatOfRfc7616() throws NoSuchAlgorithmException {
        call.dial(CallSamples.invite());

        Credentials given = Credentials.parse(
                challenge("INVITE", CHALLENGE).header(PROXY_AUTHORIZATION).orElseThrow());

        assertThat(given.get("response"))
                .contains(sha256(
                        sha256("site", "carrier", "secret"),
                        "n1",
                        "00000001",
                        given.get("cnonce").orElseThrow(),
                        "auth",
                        sha256("INVITE", "sip:112@carrier.example")));
    }

    @Test
    void theCallerKeepsItsSequenceNumbersAlsoAfterARestart() {
        call.dial(CallSamples.invite());
        SipRequest invite = challenge("INVITE", CHALLENGE);
        SipResponse answer = call.answer(invite, Status.OK).lastResponse();
        assertThat(answer.header(CSEQ)).contains("1 INVITE");
        call.state = CallState.NONE;

        assertThat(call.inDialog("ACK", 1, answer).last("ACK").sequenceNumber()).isEqualTo(invite.sequenceNumber());
        call.inDialog("BYE", 2, answer);
        SipRequest bye = challenge("BYE", CHALLENGE);
        call.answer(bye, Status.OK);

        assertThat(call.sent("BYE"))
                .extracting(SipRequest::sequenceNumber)
                .hasSize(2)
                .isSorted()
                .doesNotHaveDuplicates()
                .allMatch(number -> number > invite.sequenceNumber());
        assertThat(call.events).endsWith("BYE 192.0.2.20");
        assertThat(call.responses).extracting(SipResponse::status).containsExactly(100, 200, 200);
        assertThat(call.lastResponse().header(CSEQ)).contains("2 BYE");
    }

    @Test
    void aSecondChallengeIsARefusalUnlessItIsStale() {
        call.dial(CallSamples.invite());
        challenge("INVITE", CHALLENGE);
        challenge("INVITE", CHALLENGE.replace("n1", "n2") + ",stale=true");
        challenge("INVITE", CHALLENGE.replace("n1", "n3"));

        assertThat(call.events)
                .extracting(event -> event.replace(" TCP", ""))
                .containsExactly("INVITE 192.0.2.20", "INVITE 192.0.2.20", "INVITE 192.0.2.20", "INVITE 192.0.2.13");
        assertThat(call.log.record.steps.toString())
                .contains("refuses the username or the password")
                .doesNotContain("secret");
    }
}
