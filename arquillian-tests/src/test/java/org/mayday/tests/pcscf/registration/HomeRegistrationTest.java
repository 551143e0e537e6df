package org.mayday.tests.pcscf.registration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.EVENT;
import static org.mayday.ims.sip.HeaderName.EXPIRES;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_CHARGING_FUNCTION_ADDRESSES;
import static org.mayday.ims.sip.HeaderName.P_CHARGING_VECTOR;
import static org.mayday.ims.sip.HeaderName.P_VISITED_NETWORK_ID;
import static org.mayday.ims.sip.HeaderName.REQUIRE;
import static org.mayday.ims.sip.HeaderName.RESOURCE_PRIORITY;
import static org.mayday.ims.sip.HeaderName.UNSUPPORTED;
import static org.mayday.ims.sip.HeaderName.VIA;
import static org.mayday.ims.sip.HeaderName.WWW_AUTHENTICATE;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.LabDialog;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.SipPeer;
import org.mayday.tests.support.RegisteredUserTest;

/** TS 24.229 5.2.2.1, 5.2.3 to 5.2.5: registration with the home network, through the P-CSCF. */
class HomeRegistrationTest extends RegisteredUserTest {
    private static int ordinaryCallStatus(LabHandset ue) {
        return ue.finalResponse(ue.send(ue.invite("tel:+15550123", NORTH_CELL))).status();
    }

    @Test
    void whatThePcscfAddsAndKeepsBack() {
        LabHandset ue = handset();
        ue.hideBehindNat();
        Registered registered = registered(hop("icscf"), ue, false);
        SipRequest register = registered.register();
        assertThat(registered.path().uri()).matches("sip:.+@127.0.0.1:" + node.pcscf.getPort() + ";lr;ob");
        assertThat(register.values(REQUIRE)).containsExactly("path");
        assertThat(register.header(P_CHARGING_VECTOR).orElseThrow())
                .matches("icid-value=\\w+;orig-ioi=\"Type 1lab.example\"");
        assertThat(register.header(P_VISITED_NETWORK_ID)).contains("lab.example");
        assertThat(register.values(VIA).get(1))
                .contains("received=" + ue.address().getHostString());
        assertThat(registered.answer().has(P_CHARGING_FUNCTION_ADDRESSES)).isFalse();
        assertThat(registered.answer().via().parameters().get("keep")).contains("25");
    }

    @Test
    void digestWithoutTlsIsMarkedStepByStep() {
        SipPeer core = hop("icscf");
        LabHandset ue = handset();
        SipRequest first =
                ue.send(ue.register(false).with(AUTHORIZATION, ue.emptyCredentials() + ",integrity-protected=\"yes\""));
        SipRequest received = core.expect("REGISTER", first);
        assertThat(received.header(AUTHORIZATION).orElseThrow()).doesNotContain("integrity-protected");
        core.reply(
                received,
                Status.UNAUTHORIZED,
                challenge -> challenge.with(WWW_AUTHENTICATE, "Digest nonce=\"n\",ck=\"c0\",ik=\"d0\""));
        assertThat(ue.finalResponse(first).header(WWW_AUTHENTICATE)).contains("Digest nonce=\"n\"");

        Credentials answer = ue.emptyCredentials().with("response", "\"0123\"");
        for (String mark : List.of("ip-assoc-pending", "ip-assoc-yes")) {
            SipRequest register = accepted(core, ue, ue.send(ue.register(false).with(AUTHORIZATION, answer)), 3600)
                    .register();
            assertThat(register.header(AUTHORIZATION).orElseThrow()).endsWith("integrity-protected=\"" + mark + "\"");
        }
    }

    @Test
    void aHandsetThatRequiresIpsecIsToldToComeAgainWithout() {
        hop("icscf");
        LabHandset ue = handset();
        ue.useTcp();
        SipResponse refusal = ue.finalResponse(ue.send(ue.registerWithIpsec(false)));
        assertThat(refusal.status()).isEqualTo(420);
        assertThat(refusal.header(UNSUPPORTED)).contains("sec-agree");
    }

    @Test
    void theNextIcscfIsTriedAndThen504() {
        SipPeer first = hop("icscf");
        SipPeer second = hop("icscf");
        LabHandset ue = handset();
        SipRequest register = ue.send(ue.register(false));
        first.reply(first.expect("REGISTER", register), Status.MOVED_TEMPORARILY);
        second.reply(second.expect("REGISTER", register), Status.TEMPORARILY_UNAVAILABLE);
        assertThat(ue.finalResponse(register).status()).isEqualTo(504);
    }

    @Test
    void aPartnersUserRegistersAtItsEntryPointOrThroughTheIbcf() {
        assertThat(registered(partnerEntry(false), handset(PARTNER), true)
                        .register()
                        .header(RESOURCE_PRIORITY))
                .contains("esnet.1");
        partnerEntry(true);
        registered(hop("ibcf"), handset(PARTNER), false);
        LabHandset stranger = handset(ROAMER);
        assertThat(stranger.finalResponse(stranger.send(stranger.register(false)))
                        .status())
                .isEqualTo(403);
    }

    @Test
    void anEmergencyRegistrationOutlivesTheNormalOne() {
        SipPeer core = hop("icscf");
        LabHandset ue = handset();
        registered(core, ue, false);
        registered(core, ue, true);
        accepted(core, ue, ue.send(ue.register(false).with(EXPIRES, 0)), 0);
        assertThat(ordinaryCallStatus(ue)).isEqualTo(403);
        SipRequest received =
                answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL))).invite();
        assertThat(uris(received, P_ASSERTED_IDENTITY)).containsExactly(publicIdentity(ue), tel(ue));
    }

    @Test
    void aRegistrationExpires() {
        SipPeer core = hop("icscf");
        LabHandset ue = handset();
        accepted(core, ue, ue.send(ue.register(true)), 1);
        await().atMost(Duration.ofSeconds(20)).untilAsserted(() -> {
            SipRequest received =
                    answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL))).invite();
            assertThat(received.has(P_ASSERTED_IDENTITY)).isFalse();
        });
    }

    @Test
    void theNetworkEndsARegistrationByNotify() {
        SipPeer core = hop("icscf");
        LabHandset ue = handset();
        registered(core, handset(), true);
        registered(core, ue, false);
        SipRequest subscribe = core.expect("SUBSCRIBE");
        assertThat(subscribe.uri()).isEqualTo(publicIdentity(ue));
        assertThat(subscribe.header(EVENT)).contains("reg");
        core.reply(subscribe, Status.OK, ok -> ok.with(EXPIRES, 7200));

        StringBuilder state =
                new StringBuilder("<reginfo xmlns='urn:ietf:params:xml:ns:reginfo' version='1' state='full'>");
        for (String identity : List.of(publicIdentity(ue), tel(ue), "sip:desk-!.*!@lab.example")) {
            state.append("<registration aor='").append(identity).append("' id='1' state='terminated'/>");
        }
        byte[] body = state.append("</reginfo>").toString().getBytes(UTF_8);
        LabDialog notifier = core.asCallee(subscribe);
        core.response(notifier.send("NOTIFY", notify -> notify.withBody("application/reginfo+xml", body)), Status.OK);
        assertThat(ordinaryCallStatus(ue)).isEqualTo(403);
        core.response(notifier.send("NOTIFY"), Status.DOES_NOT_EXIST);
    }

    @Test
    void aShortSubscriptionIsRenewed() {
        SipPeer core = hop("icscf");
        LabHandset ue = handset();
        registered(core, ue, false);
        SipRequest first = core.expect("SUBSCRIBE");
        core.reply(first, Status.OK, ok -> ok.with(EXPIRES, 2));
        assertThat(core.expect("SUBSCRIBE").uri()).isEqualTo(first.uri());
    }
}
