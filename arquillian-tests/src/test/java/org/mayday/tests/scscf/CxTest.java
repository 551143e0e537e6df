package org.mayday.tests.scscf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_ASSOCIATED_URI;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mayday.ims.auth.Milenage;
import org.mayday.ims.auth.Usim;
import org.mayday.ims.hss.ChargingFunctions;
import org.mayday.ims.hss.ServerAssignment;
import org.mayday.ims.hss.UserProfile;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Syntax;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.SipPeer;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.cx.Cx;
import org.mayday.sbb.pipeline.Call;
import org.mayday.tests.support.SubscriberTestBase;
import org.mayday.tests.support.WithHss;

/** The S-CSCF with an HSS (TS 29.228 6.1, 6.2, 6.3). */
class CxTest extends SubscriberTestBase {
    @RegisterExtension
    static final WithHss LAB = new WithHss();

    @Override
    public void provision(String csv) {
        LAB.hss.subscribers(csv);
    }

    private static List<Integer> assignmentTypes(LabHandset ue) {
        return LAB.hss.requestsAbout(ue.sim().privateIdentity()).stream()
                .filter(ServerAssignment.class::isInstance)
                .map(request -> ((ServerAssignment) request).type().code())
                .toList();
    }

    private static String document(String criteria, String... identities) {
        return Stream.of(identities)
                .map(uri -> "<PublicIdentity><Identity>" + uri + "</Identity></PublicIdentity>")
                .collect(Collectors.joining(
                        "", "<IMSSubscription><ServiceProfile>", criteria + "</ServiceProfile></IMSSubscription>"));
    }

    @Test
    void aUsimIsResynchronisedAndRegisters() {
        LabHandset ue = subscriber("aka", "");
        Usim usim = new Usim(Milenage.ofHex(K, OPC), 70_000);
        Credentials stale = challenge(ue, ue.register(true).with(AUTHORIZATION, ue.emptyCredentials()));
        String auts = runAka(usim, stale).auts().orElseThrow().toString();

        Credentials fresh = challenge(
                ue,
                ue.register(true)
                        .with(AUTHORIZATION, answer(ue, stale, new byte[0]).with("auts", Syntax.quote(auts))));
        byte[] res = runAka(usim, fresh).keys().orElseThrow().res();
        SipResponse response = ue.finalResponse(ue.send(ue.register(true).with(AUTHORIZATION, answer(ue, fresh, res))));

        assertThat(uris(response, P_ASSOCIATED_URI)).containsExactly(identity(ue), tel(ue));
        assertThat(assignmentTypes(ue)).containsExactly(3);
    }

    @Test
    void theHssHearsOfEachStepAndRefusesAStranger() {
        LabHandset ue = subscriber("digest", "");
        LabHandset stranger = handset();
        register(ue, false, 600);
        register(ue, false, 600);
        register(ue, false, 0);

        await().untilAsserted(() -> assertThat(assignmentTypes(ue)).containsExactly(1, 2, 5));
        assertThat(stranger.finalResponse(stranger.send(stranger.register(false)))
                        .status())
                .isEqualTo(403);
    }

    @Test
    void aUarPrecedesARegisterUnlessAnIcscfHasSentItOn() {
        LabHandset direct = subscriber("digest", "");
        register(direct, false, 600);
        assertThat(LAB.hss
                        .authorisationOf(direct.sim().privateIdentity())
                        .orElseThrow()
                        .avps()
                        .text(Cx.VISITED_NETWORK_IDENTIFIER))
                .contains(HOME.homeDomain());
        LabHandset ue = subscriber("digest", "");
        SipPeer icscf = peer();
        SipRequest forwarded = ue.register(false)
                .with(HeaderName.PATH, "<sip:127.0.0.1:9;lr>")
                .withAll(
                        HeaderName.VIA,
                        List.of("SIP/2.0/UDP 127.0.0.1:9;branch=z9hG4bKp", "SIP/2.0/UDP 127.0.0.2;branch=z9hG4bKu"));
        icscf.response(icscf.send(forwarded, node.scscf), Status.UNAUTHORIZED);
        assertThat(LAB.hss.authorisationOf(ue.sim().privateIdentity())).isEmpty();
    }

    @Test
    void anRtrSparesTheEmergencyBinding() {
        LabHandset ue = subscriber("digest", "");
        register(ue, false, 600);
        register(ue, true, 600);

        DiameterMessage answer = LAB.hss.terminate(ue.sim().privateIdentity(), Cx.PERMANENT_TERMINATION);

        assertThat(answer.result()).isEqualTo(5012);
        assertThat(answer.avps()
                        .groups(Cx.IDENTITY_WITH_EMERGENCY_REGISTRATION)
                        .get(0)
                        .text(Cx.PUBLIC_IDENTITY))
                .contains(ue.sim().temporaryIdentity());
        assertThat(answered(ue, north, callback(north, ue)).invite().uri()).endsWith(";sos");
        assertThat(ue.finalResponse(ue.send(ue.invite("tel:+15550123", NORTH_CELL)))
                        .status())
                .isEqualTo(403);
    }

    @Test
    void anRtrReachesThePcscfThroughItsSubscription() {
        LabHandset ue = subscriber("digest", "");
        register(ue, false, 600);
        SipRequest subscribe = watch(ue);

        assertThat(LAB.hss
                        .terminate(ue.sim().privateIdentity(), Cx.SERVER_CHANGE)
                        .result())
                .isEqualTo(2001);

        assertThat(bodyOf(notified(ue, subscribe))).contains("event=\"deactivated\"");
        await().until(() -> ue.finalResponse(ue.send(ue.invite("tel:+15550123", NORTH_CELL)))
                .toString()
                .contains("without a registration"));
    }

    @Test
    void aPprChangesTheIdentities() {
        LabHandset ue = subscriber("digest", "");
        String user = ue.sim().privateIdentity();
        String changed = document("", identity(ue), "tel:+15550199", ue.sim().temporaryIdentity());
        assertThat(LAB.hss.push(user, changed).experimentalResult()).contains(5001L);
        register(ue, false, 600);
        SipRequest subscribe = watch(ue);

        assertThat(LAB.hss.push(user, "<IMSSubscription>").experimentalResult()).contains(5009L);
        assertThat(LAB.hss.push(user, changed).result()).isEqualTo(2001);

        assertThat(bodyOf(notified(ue, subscribe)))
                .contains("aor=\"tel:+15550199\"", "state=\"terminated\" event=\"rejected\"");
        NameAddress added = NameAddress.of("tel:+15550199");
        SipRequest call = SipRequest.initial("INVITE", added.uri(), NameAddress.of("sip:psap@lab.example"), added);
        SipRequest sent = north.send(call.with(CONTACT, north.contact()), node.scscf);
        ue.reply(ue.expect("INVITE", sent), Status.BUSY_HERE);
        assertThat(north.finalResponse(sent).status()).isEqualTo(486);
    }

    @Test
    void anEssentialApplicationServerThatFailsEndsTheRegistration() throws UnreadableXmlException {
        LabHandset ue = subscriber("digest", "");
        String criterion = "<InitialFilterCriteria><ApplicationServer><ServerName>" + south.uri()
                + "</ServerName><DefaultHandling>1</DefaultHandling><ServiceInfo>a&amp;b</ServiceInfo></ApplicationServer></InitialFilterCriteria>";
        LAB.hss.profile(
                ue.sim().privateIdentity(),
                new UserProfile(
                        document(criterion, ue.sim().temporaryIdentity()).getBytes(UTF_8), ChargingFunctions.NONE));
        register(ue, false, 600);

        SipRequest thirdParty = south.expect("REGISTER");
        south.reply(thirdParty, Status.SERVER_INTERNAL_ERROR);

        assertThat(bodyOf(thirdParty)).contains("<service-info>a&#38;b</service-info>");
        await().untilAsserted(() -> assertThat(assignmentTypes(ue)).containsExactly(1, 8));
    }

    @Test
    void whileTheHssIsAwayARegisterGets504AndEmergencyCallsGoOn() {
        LabHandset registered = subscriber("digest", "");
        LabHandset ue = subscriber("digest", "");
        register(registered, true, 600);
        LAB.hss.stop();
        try {
            assertThat(ue.finalResponse(ue.send(ue.register(true))).status()).isEqualTo(504);
            answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)));
            Call call = answered(south, registered, registered.send(registered.invite(SOS, SOUTH_CELL)));
            assertThat(uris(call.invite(), P_ASSERTED_IDENTITY)).contains(tel(registered));
        } finally {
            LAB.hss.start();
        }
        LAB.hss.awaitConnection();
        register(ue, true, 600);
    }
}
