package org.mayday.sbb.ecscf.phone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.HISTORY_INFO;
import static org.mayday.ims.sip.HeaderName.REASON;
import static org.mayday.ims.sip.HeaderName.REQUIRE;
import static org.mayday.ims.sip.HeaderName.SUPPORTED;
import static org.mayday.ims.sip.HeaderName.TO;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.profiles.model.Snapshot;
import org.mayday.sbb.CallSamples;
import org.mayday.sbb.SimulatedCall;

/** The form of a call to an ordinary phone, and the order of ringing. */
class DeskPhoneTest {
    private static final String SDP = "v=0\r\nm=audio 4000 RTP/AVP 8\r\n";
    private static final Snapshot DESKS = CallSamples.TABLES.withCsv(
            "psaps",
            "name,uri,kind\nnorth,sip:desk@192.0.2.11,phone\nsouth,sip:gate@192.0.2.12,phone\nnational,sip:192.0.2.13,");

    private final SimulatedCall call = new SimulatedCall(DESKS);

    @Test
    void thePhoneIsAddressedByItsOwnUriAndTheCallerKeepsItsView() {
        SipRequest invite = call.dial(CallSamples.invite()).last("INVITE");
        assertThat(call.faults).isEmpty();
        assertThat(invite.uri()).isEqualTo("sip:desk@192.0.2.11");
        assertThat(invite.values(HISTORY_INFO))
                .containsExactly("<urn:service:sos>;index=1", "<sip:desk@192.0.2.11>;index=1.1;mp=1");
        assertThat(invite.header(FROM)).contains("\"Emergency sos\" <sip:anonymous@anonymous.invalid>;tag=caller");

        SipResponse answer = call.answer(invite, Status.OK).lastResponse();
        assertThat(answer.header(FROM)).isEqualTo(CallSamples.invite().header(FROM));
        assertThat(answer.address(TO).orElseThrow().uri()).isEqualTo("urn:service:sos");
        assertThat(call.inDialog("BYE", 2, answer).last("BYE").header(FROM)).isEqualTo(invite.header(FROM));
    }

    /** RFC 3312 11: a phone that knows no preconditions answers 420 to the option tag. */
    @Test
    void preconditionsDoNotReachIt() {
        SipRequest volte = CallSamples.invite()
                .with(REQUIRE, "precondition, 100rel")
                .withBody(
                        "application/sdp",
                        (SDP + "a=curr:qos local none\r\na=des:qos mandatory local sendrecv\r\n").getBytes(UTF_8));

        SipRequest invite = call.dial(volte).last("INVITE");

        assertThat(invite.has(REQUIRE)).isFalse();
        assertThat(invite.values(SUPPORTED)).containsExactly("100rel");
        assertThat(BodyPart.sdpOf(invite)).contains(SDP);
    }

    @Test
    void afterAnswerSecondsTheNextRingsAsWell() {
        SipRequest first = call.dial(CallSamples.invite()).last("INVITE");
        call.answer(first, Status.RINGING).at(14_999);
        assertThat(call.events).containsExactly("INVITE 192.0.2.11");

        call.at(15_000);
        assertThat(call.events).containsExactly("INVITE 192.0.2.11", "INVITE 192.0.2.13");
        call.answer(call.last("INVITE"), Status.OK);
        assertThat(call.last("CANCEL").header(REASON).orElseThrow()).contains("cause=200");
    }

    /** RFC 6228. */
    @Test
    void ofPhonesThatRingTogetherOneThatDeclinesEndsOnlyItsEarlyDialog() {
        call.tables = DESKS.withCsv("routes", "name,match,psaps,ring\nall,default,north south,together");
        List<SipRequest> invites =
                call.dial(CallSamples.invite().with(SUPPORTED, "199")).sent("INVITE");
        assertThat(invites).hasSize(2);

        String tag = call.answer(invites.get(0), Status.RINGING).lastResponse().tag(TO);
        call.answer(invites.get(0), Status.DECLINE);

        assertThat(call.lastResponse().status()).isEqualTo(199);
        assertThat(call.lastResponse().tag(TO)).isEqualTo(tag);
        assertThat(call.answer(invites.get(1), Status.OK).lastResponse().status())
                .isEqualTo(200);
    }
}
