package org.mayday.tests.pcscf.registration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_ASSOCIATED_URI;
import static org.mayday.ims.sip.HeaderName.P_PREFERRED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.UNSUPPORTED;

import org.junit.jupiter.api.Test;
import org.mayday.ims.EpsIdentities;
import org.mayday.ims.Imei;
import org.mayday.ims.Plmn;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ops.lab.LabHandset;
import org.mayday.tests.support.FlowTest;

/** TS 24.229 5.2.10.1, TS 23.167 annex K: the P-CSCF registers a roamer by what the PCRF knows. */
class LocalRegistrationTest extends FlowTest {
    @Test
    void aRoamerIsRefusedThenRegistersThenCallsWithItsNumber() {
        LabHandset ue = attachedHandset(ROAMER);
        SipResponse refusal = ue.finalResponse(ue.send(ue.registerWithIpsec(true)));
        assertThat(refusal.status()).isEqualTo(420);
        assertThat(refusal.header(UNSUPPORTED)).contains("sec-agree");

        String tel = "tel:+" + ue.sim().msisdn();
        String sip = "sip:+" + ue.sim().msisdn() + "@ims.mnc001.mcc001.3gppnetwork.org;user=phone";
        assertThat(uris(ue.finalResponse(ue.send(ue.register(true))), P_ASSOCIATED_URI))
                .containsExactly(sip, tel);

        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL).with(P_PREFERRED_IDENTITY, "<" + tel + ">"));
        SipRequest received = answered(north, ue, invite).invite();
        assertThat(uris(received, P_ASSERTED_IDENTITY)).containsExactly(tel, sip);
        assertThat(received.has(P_PREFERRED_IDENTITY)).isFalse();
    }

    @Test
    void withoutAnMsisdnTheTemporaryIdentityIsTheOnlyOne() {
        LabHandset ue = handset(Plmn.parse("999-123").orElseThrow());
        atPcrf(ue).identities(new EpsIdentities(ue.sim().imsi(), null, null));
        assertThat(uris(ue.finalResponse(ue.send(ue.register(true))), P_ASSOCIATED_URI))
                .containsExactly("sip:" + ue.sim().imsi() + "@ims.mnc123.mcc999.3gppnetwork.org");
    }

    @Test
    void anotherImeiIsRefusedUnlessVerificationIsOff() {
        LabHandset ue = handset(ROAMER);
        atPcrf(ue)
                .identities(new EpsIdentities(
                        ue.sim().imsi(), null, Imei.parse("49015420323751").orElseThrow()));
        assertThat(ue.finalResponse(ue.send(ue.register(true))).status()).isEqualTo(403);
        pcscfPolicy("verifyIdentity", "false");
        assertThat(ue.finalResponse(ue.send(ue.register(true))).status()).isEqualTo(200);
    }

    @Test
    void withoutAnImsiTheHandsetIsToldToCallAnonymouslyAndCan() {
        LabHandset ue = handset(ROAMER);
        atPcrf(ue).detached();
        SipResponse refusal = ue.finalResponse(ue.send(ue.register(true)));
        assertThat(refusal.status()).isEqualTo(403);
        assertThat(bodyOf(refusal)).contains("<action>anonymous-emergencycall</action>");
        answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)));
    }

    @Test
    void anEmergencyRegistrationAllowsNothingElse() {
        pcscfPolicy("localRegistration", "all");
        LabHandset ue = attachedHandset(HOME);
        assertThat(ue.finalResponse(ue.send(ue.register(true))).status()).isEqualTo(200);
        assertThat(ue.finalResponse(ue.send(ue.invite("tel:+15550123", NORTH_CELL)))
                        .status())
                .isEqualTo(403);
    }

    @Test
    void anAnonymousCallerWhomThePcrfKnowsGetsACallbackNumber() {
        LabHandset ue = attachedHandset(ROAMER);
        SipRequest received =
                answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL))).invite();
        assertThat(uris(received, P_ASSERTED_IDENTITY))
                .containsExactly("tel:+" + ue.sim().msisdn(), ue.sim().temporaryIdentity());
    }
}
