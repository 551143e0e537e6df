package org.mayday.tests.pcscf.emergency;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.PRIORITY;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_CHARGING_FUNCTION_ADDRESSES;
import static org.mayday.ims.sip.HeaderName.P_CHARGING_VECTOR;
import static org.mayday.ims.sip.HeaderName.P_PREFERRED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.RESOURCE_PRIORITY;
import static org.mayday.ims.sip.HeaderName.ROUTE;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.SipPeer;
import org.mayday.tests.support.RegisteredUserTest;

/** TS 24.229 5.2.6, 5.2.10.3 and 5.2.10.4: the calls of a registered user. */
class RegisteredCallTest extends RegisteredUserTest {
    @Test
    void thePreferredIdentityIsAssertedFirstIfItIsRegistered() {
        LabHandset ue = handset();
        registered(hop("icscf"), ue, false);
        String sip = "\"Ada\" <" + publicIdentity(ue) + ">";
        String tel = "<" + tel(ue) + ">";
        Map<String, List<String>> asserted = Map.of(
                tel,
                List.of(tel, sip),
                "<sip:somebody-else@lab.example>",
                List.of(sip, tel),
                "<sip:desk-7@lab.example>",
                List.of("<sip:desk-7@lab.example>", tel));
        asserted.forEach((preferred, identities) -> {
            SipRequest invite = ue.send(ue.invite("tel:112", NORTH_CELL).with(P_PREFERRED_IDENTITY, preferred));
            assertThat(answered(north, ue, invite).invite().values(P_ASSERTED_IDENTITY))
                    .isEqualTo(identities);
        });
    }

    @Test
    void anOrdinaryCallFollowsTheServiceRouteWhateverWasPreloaded() {
        SipPeer core = hop("icscf");
        LabHandset ue = handset();
        registered(core, ue, false);
        SipRequest invite = ue.send(ue.invite("tel:+15550123", NORTH_CELL).withLast(ROUTE, "<" + south.uri() + ";lr>"));
        Call call = answered(core, ue, invite);
        assertThat(uris(call.invite(), ROUTE)).containsExactly("sip:orig@" + core.sentBy() + ";lr");
        assertThat(call.invite().has(RESOURCE_PRIORITY)).isFalse();
        exchanged(core, call.callee().send("BYE"), ue);
    }

    @Test
    void aRoamerGets380FromTheUriThatItHasInPath() {
        pcscfPolicy("alternativeServiceReason", "Dial <112> & wait");
        LabHandset ue = handset(PARTNER);
        NameAddress path = registered(partnerEntry(false), ue, false).path();
        SipResponse response = ue.finalResponse(ue.send(ue.invite("tel:112", NORTH_CELL)));
        assertThat(response.status()).isEqualTo(380);
        assertThat(uris(response, P_ASSERTED_IDENTITY)).containsExactly(path.uri());
        assertThat(bodyOf(response))
                .contains("<reason>Dial &#60;112&#62; &#38; wait</reason><action>emergency-registration</action>");
    }

    @Test
    void circuitSwitchedMediaAndARedirectedNumberGet380() {
        LabHandset ue = handset();
        registered(hop("icscf"), ue, false);
        byte[] circuit = "v=0\r\nm=audio 9 PSTN -\r\nc=PSTN E164 -\r\n".getBytes(UTF_8);
        assertThat(ue.finalResponse(ue.send(ue.invite(SOS, NORTH_CELL).withBody("application/sdp", circuit)))
                        .status())
                .isEqualTo(380);
        assertThat(uris(ue.finalResponse(ue.send(ue.invite("tel:140", NORTH_CELL))), CONTACT))
                .containsExactly(SOS + ".mountain");
    }

    @Test
    void theNextEcscfIsTriedAndThen380() {
        pcscfPolicy("hopWaitMillis", "200");
        LabHandset ue = handset();
        registered(hop("icscf"), ue, false);
        SipPeer silent = hop("ecscf");
        SipPeer last = hop("ecscf");
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL));
        SipRequest received = silent.expect("INVITE", invite);
        assertThat(received.header(P_CHARGING_VECTOR).orElseThrow()).matches("icid-value=\\w+");
        assertThat(received.header(P_CHARGING_FUNCTION_ADDRESSES)).contains("ccf=ccf.lab.example");
        last.reply(last.expect("INVITE", invite), Status.TEMPORARILY_UNAVAILABLE);
        assertThat(ue.finalResponse(invite).status()).isEqualTo(380);
    }

    @Test
    void aRequestToAGruuGetsTheHandsetsAddress() {
        LabHandset ue = handset();
        registered(hop("icscf"), ue, true);
        SipRequest invite =
                ue.send(ue.invite(SOS, NORTH_CELL).with(CONTACT, "<" + publicIdentity(ue) + ";gr=urn:uuid:1>"));
        SipRequest update =
                exchanged(north, answered(north, ue, invite).callee().send("UPDATE"), ue);
        assertThat(update.uri()).isEqualTo("sip:" + ue.sentBy());
    }

    @Test
    void anUnknownMethodToAnEmergencyNumberReachesThePsap() {
        LabHandset ue = handset();
        registered(hop("icscf"), ue, true);
        SipRequest request = SipRequest.initial("ALERT", "tel:112", NameAddress.of(tel(ue)), NameAddress.of("tel:112"));
        assertThat(exchanged(ue, ue.send(request), national).uri()).isEqualTo(SOS);
    }

    @Test
    void aCallbackFollowsTheFlowOfTheEmergencyRegistration() throws IOException {
        SipPeer core = hop("icscf");
        LabHandset ue = handset();
        ue.useTcp();
        ue.hideBehindNat();
        NameAddress path = registered(core, ue, true).path();
        Supplier<SipRequest> callback = () -> core.send(
                SipRequest.initial(
                                "INVITE",
                                ue.contact().uri(),
                                NameAddress.of("sip:north@psap.example"),
                                NameAddress.of(tel(ue)))
                        .with(ROUTE, path)
                        .with(CONTACT, core.contact())
                        .with(PRIORITY, "psap-callback")
                        .with(P_CHARGING_VECTOR, "icid-value=icid-9"),
                node.pcscf);
        Call call = answered(ue, core, callback.get());
        assertThat(call.invite().has(P_CHARGING_VECTOR)).isFalse();
        assertThat(uris(call.answer(), P_ASSERTED_IDENTITY)).contains(tel(ue));
        exchanged(ue, call.callee().send("BYE"), core);

        ue.dropConnections();
        assertThat(core.finalResponse(callback.get()).status()).isEqualTo(480);
    }
}
