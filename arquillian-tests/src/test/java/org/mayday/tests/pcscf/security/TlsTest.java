package org.mayday.tests.pcscf.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.REQUIRE;
import static org.mayday.ims.sip.HeaderName.ROUTE;
import static org.mayday.ims.sip.HeaderName.SECURITY_CLIENT;
import static org.mayday.ims.sip.HeaderName.SECURITY_SERVER;
import static org.mayday.ims.sip.HeaderName.SECURITY_VERIFY;
import static org.mayday.ims.sip.HeaderName.VIA;
import static org.mayday.ims.sip.HeaderName.WWW_AUTHENTICATE;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Transport;
import org.mayday.ops.Main;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.SipPeer;
import org.mayday.sbb.pipeline.Call;
import org.mayday.tests.support.RegisteredUserTest;
import org.mayday.tests.support.TestCertificate;

/** TS 24.229 5.2.2.4, RFC 3329 and RFC 5922: TLS towards handsets and PSAPs. */
class TlsTest extends RegisteredUserTest {
    private SipPeer core;
    private LabHandset ue;

    @BeforeEach
    void startHomeNetwork() {
        core = hop("icscf");
        ue = handset();
    }

    private SipRequest offering(String mechanisms) {
        return ue.register(false)
                .with(AUTHORIZATION, ue.emptyCredentials())
                .with(REQUIRE, "sec-agree")
                .with(SECURITY_CLIENT, mechanisms);
    }

    /** The challenge in the clear; then the handset opens its TLS connection. */
    private SipResponse challenged(String mechanisms) throws Exception {
        SipRequest register = ue.send(offering(mechanisms));
        core.reply(
                core.expect("REGISTER", register),
                Status.UNAUTHORIZED,
                challenge -> challenge.with(WWW_AUTHENTICATE, "Digest nonce=\"n\""));
        SipResponse challenge = ue.finalResponse(register);
        ue.useTls(TestCertificate.TRUSTED.forClient());
        return challenge;
    }

    private SipRequest answering(SipResponse challenge, String mechanisms) {
        return offering(mechanisms)
                .with(AUTHORIZATION, ue.emptyCredentials().with("response", "\"0123\""))
                .withAll(SECURITY_VERIFY, challenge.values(SECURITY_SERVER));
    }

    private int statusOverTls(SipRequest request) {
        return ue.finalResponse(ue.send(request, node.pcscfTls)).status();
    }

    @Test
    void aRegistrationIsAgreedMarkedAndBoundToItsSession() throws Exception {
        SipResponse challenge = challenged("tls, sdes-srtp;mediasec, dtls-srtp;mediasec");
        assertThat(challenge.values(SECURITY_SERVER)).containsExactly("tls;q=0.1", "sdes-srtp;mediasec");
        for (String mark : List.of("tls-pending", "tls-yes")) {
            SipRequest register =
                    ue.send(answering(challenge, "TLS , sdes-srtp;mediasec, dtls-srtp;mediasec"), node.pcscfTls);
            Registered registered = accepted(core, ue, register, 3600);
            assertThat(registered.register().toString())
                    .contains("integrity-protected=\"" + mark + "\"")
                    .doesNotContain("Security-", "sec-agree");
            assertThat(registered.path().sipUri().orElseThrow().hostPort()).isEqualTo(HostPort.of(node.pcscf));
        }
        Call call = answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL), node.pcscfTls));
        assertThat(uris(call.invite(), P_ASSERTED_IDENTITY)).contains(tel(ue));
        assertThat(ue.transportOf(exchanged(north, call.callee().send("INFO"), ue)))
                .isEqualTo(Transport.TLS);

        SipPeer eavesdropper = peer();
        SipRequest inTheClear = call.caller().send("INFO").without(VIA);
        assertThat(eavesdropper
                        .finalResponse(eavesdropper.send(inTheClear, node.pcscf))
                        .status())
                .isEqualTo(403);

        ue.dropConnections();
        assertThat(answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL), node.pcscfTls))
                        .invite()
                        .has(P_ASSERTED_IDENTITY))
                .isFalse();
    }

    @Test
    void aListThatWasChangedOnTheWayGets494() throws Exception {
        SipResponse challenge = challenged("tls");
        assertThat(statusOverTls(answering(challenge, "ipsec-3gpp;alg=hmac-sha-1-96, tls")))
                .isEqualTo(494);
        assertThat(statusOverTls(answering(challenge, "tls").with(SECURITY_VERIFY, "digest")))
                .isEqualTo(494);
        assertThat(statusOverTls(answering(challenge, "tls").without(SECURITY_VERIFY)))
                .isEqualTo(494);
    }

    @Test
    void aSessionTakesNoRegisterWithoutAResponseAndNoneOfAnotherUser() throws Exception {
        SipResponse challenge = challenged("tls");
        assertThat(statusOverTls(answering(challenge, "tls").with(AUTHORIZATION, ue.emptyCredentials())))
                .isEqualTo(403);
        accepted(core, ue, ue.send(answering(challenge, "tls"), node.pcscfTls), 3600);
        assertThat(statusOverTls(
                        answering(challenge, "tls").with(AUTHORIZATION, "Digest username=\"other\",response=\"1\"")))
                .isEqualTo(403);
    }

    @Test
    void akaVersion2OnAConnectionThatWasOpenedFirstIsMarkedConnected() throws Exception {
        ue.useTls(TestCertificate.TRUSTED.forClient());
        SipRequest register = ue.send(
                ue.register(false).with(AUTHORIZATION, ue.emptyCredentials().with("algorithm", "AKAv2-SHA-256")),
                node.pcscfTls);
        assertThat(core.expect("REGISTER", register).header(AUTHORIZATION).orElseThrow())
                .endsWith("\"tls-connected\"");
    }

    @Test
    void aPsapIsCalledOverTlsOnlyIfItsCertificateIsForItsName() throws Exception {
        InetSocketAddress impostor = north.listenOnTls(TestCertificate.MISNAMED.forServer());
        InetSocketAddress genuine = south.listenOnTls(TestCertificate.TRUSTED.forServer());
        psaps("sips:" + HostPort.of(impostor), "sip:" + HostPort.of(genuine) + ";transport=tls", national.uri());
        ecscfPolicy("hopWaitMillis", "30000");
        assertThat(south.transportOf(answered(south, ue, ue.send(ue.invite(SOS, NORTH_THEN_SOUTH_CELL)))
                        .invite()))
                .isEqualTo(Transport.TLS);
        assertThat(north.poll("INVITE")).isEmpty();
    }

    @Test
    void aCertificateMayNameItsDomainAsASipUri() throws Exception {
        int port = south.listenOnTls(TestCertificate.SIP_DOMAIN.forServer()).getPort();
        psaps("sips:127.0.0.1:" + port, "sips:desk@localhost:" + port, national.uri());

        assertThat(answered(south, ue, ue.send(ue.invite(SOS, NORTH_THEN_SOUTH_CELL)))
                        .invite()
                        .header(ROUTE)
                        .orElseThrow())
                .contains("desk@localhost");
    }

    @Test
    void theTestHandsetAgreesOnTlsWithTheNodesOwnRegistrar() throws Exception {
        node.put("next-hops", "name\n");
        node.put("subscribers", "name,publicIds,auth,password\nada@lab.example,sip:ada@lab.example,digest,sesame\n");
        Path trust = Files.writeString(
                Files.createTempFile(Path.of("target"), "trust", ".pem"), TestCertificate.TRUSTED.certificatePem());
        String line =
                "call --pcscf %s --security tls --tls-port %d --trust %s --register emergency --identity sip:ada@lab.example --password sesame --service 112 --no-sound"
                        .formatted(HostPort.of(node.pcscf), node.pcscfTls.getPort(), trust);
        StringWriter output = new StringWriter();
        CompletableFuture<Integer> exit = CompletableFuture.supplyAsync(
                () -> Main.commandLine().setOut(new PrintWriter(output)).execute(line.split(" ")),
                task -> new Thread(task).start());
        SipRequest invite = national.expect("INVITE");
        national.reply(invite, Status.OK);
        national.reply(national.expect("BYE"), Status.OK);
        assertThat(exit.join()).isZero();
        assertThat(invite.values(VIA).get(1)).as(output.toString()).startsWith("SIP/2.0/TLS");
        assertThat(uris(invite, P_ASSERTED_IDENTITY)).containsExactly("sip:ada@lab.example");
    }
}
