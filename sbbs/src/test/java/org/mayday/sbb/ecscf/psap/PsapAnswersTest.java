package org.mayday.sbb.ecscf.psap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.CSEQ;
import static org.mayday.ims.sip.HeaderName.MIN_SE;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.SESSION_EXPIRES;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.profiles.rows.EcscfPolicy;
import org.mayday.sbb.CallSamples;
import org.mayday.sbb.SimulatedCall;

/** RFC 3261 16.5, RFC 4028 7.4 and TS 24.229 5.11.3: a PSAP or an LRF asks for something else. */
class PsapAnswersTest {
    private final SimulatedCall call = new SimulatedCall(CallSamples.TABLES);

    private void answer(Status status, HeaderName name, String value) {
        SipRequest invite = call.last("INVITE");
        call.answer(invite, invite.response(status).with(name, value));
    }

    private List<String> hosts() {
        return call.requests.stream()
                .map(request -> request.flow().remote().getHostString().substring("192.0.2.".length()))
                .toList();
    }

    @Test
    void redirectionsAreFollowedThreeDeepAndEachOnce() {
        call.dial(CallSamples.invite());
        answer(Status.MOVED_TEMPORARILY, CONTACT, "<sip:192.0.2.11>, <sip:192.0.2.22>;q=0.1, <sip:192.0.2.21>");
        answer(Status.MOVED_TEMPORARILY, CONTACT, "<sip:192.0.2.22>, <sip:192.0.2.31>");
        answer(Status.MOVED_TEMPORARILY, CONTACT, "<sip:192.0.2.41>");
        answer(Status.MOVED_TEMPORARILY, CONTACT, "<sip:192.0.2.51>");
        answer(Status.MULTIPLE_CHOICES, CONTACT, "<sip:192.0.2.13>");
        call.answer(call.last("INVITE"), Status.BUSY_HERE);

        assertThat(hosts()).containsExactly("11", "21", "31", "41", "22", "13");
        assertThat(call.faults).isEmpty();
    }

    @Test
    void a422ThatAsksForNothingNewCostsOnlyThatPsap() {
        call.dial(CallSamples.invite().with(SESSION_EXPIRES, "90;refresher=uac"));
        answer(Status.SESSION_INTERVAL_TOO_SMALL, MIN_SE, "1800");
        assertThat(call.last("INVITE").header(SESSION_EXPIRES)).contains("1800;refresher=uac");
        assertThat(call.last("INVITE").header(CSEQ)).contains("2 INVITE");

        answer(Status.SESSION_INTERVAL_TOO_SMALL, MIN_SE, "1800");
        assertThat(hosts()).containsExactly("11", "11", "13");
    }

    @Test
    void anLrfsContactMayEmbedAHeaderUnescapedAndStillGoesThroughTheIbcf() {
        call.tables = CallSamples.TABLES
                .withCsv("next-hops", "name,role,uri\nlrf,lrf,sip:192.0.2.40\nibcf,ibcf,sip:192.0.2.60")
                .withCsv(
                        "psaps",
                        "name,uri,viaIbcf\nnorth,sip:192.0.2.11,\nsouth,sip:south@192.0.2.9:5060,true\nnational,sip:192.0.2.13,");
        call.dial(CallSamples.invite());

        answer(
                Status.MULTIPLE_CHOICES,
                CONTACT,
                "<sip:south@192.0.2.9;lr?P-Asserted-Identity=\"A, B\" <sip:+15550123@x>>, <sip:192.0.2.77>");

        assertThat(call.last("INVITE")
                        .address(P_ASSERTED_IDENTITY)
                        .orElseThrow()
                        .uri())
                .isEqualTo("sip:+15550123@x");
        call.answer(call.last("INVITE"), Status.BUSY_HERE);
        assertThat(hosts()).containsExactly("40", "60", "77");
    }

    @Property(seed = "31", tries = 500)
    void anyContactIsReadOrLeftOut(@ForAll("contacts") String contact) {
        SipResponse redirection = CallSamples.invite()
                .response(Status.MULTIPLE_CHOICES)
                .with(CONTACT, "<sip:a@x" + contact)
                .withLast(CONTACT, "<sip:last@x>");

        assertThat(RedirectContacts.of(redirection))
                .allMatch(each -> NameAddress.isUri(each.uri()))
                .extracting(NameAddress::uri)
                .contains("sip:last@x");
    }

    @Provide
    Arbitrary<String> contacts() {
        return Arbitraries.strings().withChars("<>\",;?=& @q0.sip:%\\").ofMaxLength(30);
    }

    @Test
    void theOliIsThatOfTheAccess() {
        EcscfPolicy policy = CallSamples.TABLES
                .withCsv("ecscf", "name,oli,fixedOli\ndefault,61,00")
                .ecscf();
        SipRequest mobile = CallSamples.invite().with(P_ASSERTED_IDENTITY, "<tel:+1>");

        assertThat(Regulation.apply(mobile, policy).header(P_ASSERTED_IDENTITY)).contains("<tel:+1;oli=61>");
        assertThat(Regulation.apply(mobile.with(P_ACCESS_NETWORK_INFO, "GPON;fiber-location=7"), policy)
                        .header(P_ASSERTED_IDENTITY))
                .contains("<tel:+1;oli=00>");
    }
}
