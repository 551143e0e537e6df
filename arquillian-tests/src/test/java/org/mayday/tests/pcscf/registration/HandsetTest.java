package org.mayday.tests.pcscf.registration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mayday.ims.sip.HeaderName.CALL_ID;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.EXPIRES;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION;
import static org.mayday.ims.sip.HeaderName.PATH;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_ASSOCIATED_URI;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ops.Main;
import org.mayday.ops.lab.LabDialog;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.SipPeer;
import org.mayday.ops.lab.media.Echo;
import org.mayday.ops.lab.media.G711;
import org.mayday.ops.lab.media.Sound;
import org.mayday.ops.lab.media.Voice;
import org.mayday.tests.support.RegisteredUserTest;
import picocli.CommandLine;

/** TS 24.229 5.1.6.8: {@code mayday call}, through the node and through a scripted P-CSCF. */
class HandsetTest extends RegisteredUserTest {
    private final StringWriter output = new StringWriter();

    private CompletableFuture<Integer> call(InetSocketAddress pcscf, String options) {
        CommandLine mayday = Main.commandLine().setOut(new PrintWriter(output)).setErr(new PrintWriter(output));
        String line = "call --pcscf " + HostPort.of(pcscf) + " " + options;
        return CompletableFuture.supplyAsync(() -> mayday.execute(line.split(" +")), task -> new Thread(task).start());
    }

    private static SipRequest takeCall(SipPeer psap) {
        try (Echo echo = new Echo(LOOPBACK)) {
            return takeCall(psap, offer -> echo.answer(offer).orElseThrow());
        }
    }

    private static SipRequest takeCall(SipPeer psap, UnaryOperator<String> answer) {
        SipRequest invite = psap.expect("INVITE");
        byte[] sdp = answer.apply(BodyPart.sdpOf(invite).orElseThrow()).getBytes(StandardCharsets.UTF_8);
        psap.reply(invite, Status.OK, ok -> ok.withBody("application/sdp", sdp));
        psap.reply(psap.expect("BYE", invite), Status.OK);
        return invite;
    }

    @Test
    void itPlaysAFileAndRecordsWhatComesBack(@TempDir Path folder) throws IOException {
        Path played = folder.resolve("played.wav");
        Path recorded = folder.resolve("recorded.wav");
        Sound.tone(1000).writeWav(played);
        CompletableFuture<Integer> exit =
                call(node.pcscf, "--service 112 --json --play " + played + " --record " + recorded);
        takeCall(national);
        assertThat(exit.join()).isZero();
        assertThat(output.toString()).contains("\"sound\":{\"codec\":\"PCMA\"", "\"lost\":0,\"heard\":true");
        Sound heard = Sound.read(recorded);
        assertThat(heard.lengthOfTone(1000)).isPositive().isEqualTo(heard.length());
    }

    @Test
    void aCallWithoutSoundOrWithoutItsRegistrationHasFailed() {
        try (Voice mute = new Voice(LOOPBACK)) {
            CompletableFuture<Integer> exit = call(node.pcscf, "--service 112");
            takeCall(national, offer -> mute.describe(G711.PCMU));
            assertThat(exit.join()).isEqualTo(6);
            assertThat(output.toString()).contains("0 received, 0 lost. Nothing was heard.");
            assertThat(mute.report().sound().lengthOfTone(400)).isPositive();
        }
        CompletableFuture<Integer> exit = call(node.pcscf, "--service 112 --register emergency --imsi 999700000000001");
        takeCall(national);
        assertThat(exit.join()).isEqualTo(5);
    }

    @Test
    void aBadFileRingsNobody(@TempDir Path folder) throws IOException {
        Path text = Files.writeString(folder.resolve("notes.wav"), "no audio");
        assertThat(call(node.pcscf, "--service 112 --play " + text).join()).isEqualTo(2);
        assertThat(call(node.pcscf, "--service 112 --record " + folder.resolve("none/a.wav"))
                        .join())
                .isEqualTo(2);
        assertThat(output.toString()).contains("no WAV, AIFF or AU file", "--record: cannot write");
        assertThat(national.poll("INVITE")).isEmpty();
    }

    @Test
    void byDefaultItCallsTheTestServiceWhichNeedsARouteOfItsOwn() {
        assertThat(call(node.pcscf, "--cell 001-01-1").join()).isEqualTo(1);
        assertThat(output.toString()).contains("404", "No PSAP answered.");
        assertThat(north.poll("INVITE")).isEmpty();

        node.put("routes", ROUTES + "tests,urn:service:test.sos,default,,south\n");
        CompletableFuture<Integer> exit = call(node.pcscf, "--cell 001-01-1 --tcp --json");
        assertThat(takeCall(south).uri()).isEqualTo("urn:service:test.sos");
        assertThat(exit.join()).isZero();
        assertThat(output.toString())
                .contains("{\"answered\":true,\"status\":200,")
                .containsPattern("\"millisToRinging\":\\d");
    }

    @Test
    void itHasNoDefaultTargetAndNamesABadOption() {
        assertThat(Main.commandLine().setErr(new PrintWriter(output)).execute("call"))
                .isEqualTo(2);
        assertThat(call(node.pcscf, "--position 100,1").join()).isEqualTo(2);
        assertThat(output.toString()).contains("Missing required option: '--pcscf", "--position takes");
    }

    @Test
    void a380MakesItRegisterForTheEmergencyAndCallAgain() {
        SipPeer home = partnerEntry(false);
        CompletableFuture<Integer> exit =
                call(node.pcscf, "--register normal --imsi 999710000000001 --service 112 --cell 001-01-1");
        for (boolean emergency : List.of(false, true)) {
            SipRequest register = home.expect("REGISTER");
            assertThat(register.header(CONTACT).orElseThrow().contains(";sos")).isEqualTo(emergency);
            home.reply(
                    register,
                    Status.OK,
                    ok -> ok.withAll(PATH, register.values(PATH))
                            .withAll(CONTACT, register.values(CONTACT))
                            .with(P_ASSOCIATED_URI, "<tel:+15550100>"));
        }
        assertThat(uris(takeCall(north), P_ASSERTED_IDENTITY)).containsExactly("tel:+15550100");
        SipRequest leaving = home.expect("REGISTER");
        assertThat(leaving.header(EXPIRES)).contains("0");
        home.reply(leaving, Status.OK);
        assertThat(exit.join()).isZero();
    }

    /** TS 24.229 5.1.6.8.2, and RFC 8147 6. */
    @Test
    void itSendsWhatTheClauseListsAndAnswersWhatComes(@TempDir Path folder) throws IOException {
        byte[] msd = {3, 0, (byte) 0xFF, '\r', '\n'};
        SipPeer pcscf = peer();
        CompletableFuture<Integer> exit = call(
                pcscf.address(),
                "--service urn:service:test.sos.ecall --cell 001-01-1 --position 48.1,11.6 --no-keep-alive --no-sound --hold 60 --await-callback 60 --msd "
                        + Files.write(folder.resolve("msd"), msd));
        SipRequest invite = pcscf.expect("INVITE");
        assertThat(invite.header(GEOLOCATION).orElseThrow()).contains(";inserted-by=", ";routing-allowed=yes");
        assertThat(invite.via().parameters().has("keep")).isFalse();
        assertThat(BodyPart.of(invite).get(2).content()).isEqualTo(msd);
        pcscf.reply(invite, Status.OK);
        pcscf.expect("ACK");

        LabDialog dialog = pcscf.asCallee(invite);
        assertThat(pcscf.response(dialog.send("INVITE"), Status.OK).values(P_ACCESS_NETWORK_INFO))
                .containsExactly(LabHandset.inCell(1));
        pcscf.response(dialog.send("BYE", bye -> bye.with(CALL_ID, "another")), Status.DOES_NOT_EXIST);
        pcscf.response(dialog.send("BYE"), Status.OK);

        NameAddress handset = invite.address(CONTACT).orElseThrow();
        SipRequest callback =
                SipRequest.initial("INVITE", handset.uri(), NameAddress.of("tel:112"), NameAddress.of(handset.uri()));
        SipResponse answer =
                pcscf.response(pcscf.send(callback.with(CONTACT, pcscf.contact()), pcscf.sourceOf(invite)), Status.OK);
        pcscf.response(pcscf.asCaller(answer).send("BYE"), Status.OK);
        assertThat(exit.join()).isZero();
        assertThat(output.toString()).contains("A callback came from tel:112");
    }

    @Test
    void itUsesItsGruuAndAfterA380WithoutAnActionTriesOtherWays() {
        pcscfPolicy("alternativeService", "always", "suggestEmergencyRegistration", "false");
        SipPeer home = hop("icscf");
        CompletableFuture<Integer> exit =
                call(node.pcscf, "--register normal --imsi 001010000000001 --service 112 --cell 001-01-1 --no-sound");
        for (int i = 0; i < 2; i++) {
            SipRequest register = home.expect("REGISTER");
            home.reply(
                    register,
                    Status.OK,
                    ok -> ok.withLinesOf(register, PATH)
                            .with(
                                    CONTACT,
                                    register.header(CONTACT).orElseThrow() + ";pub-gruu=\"sip:ada@lab.example;gr=1\"")
                            .with(P_ASSOCIATED_URI, "<sip:ada@lab.example>"));
        }

        SipRequest invite = north.expect("INVITE");
        north.reply(invite, Status.OK);
        SipRequest bye = north.expect("BYE", invite);
        north.reply(bye, Status.OK);
        home.reply(home.expect("REGISTER"), Status.OK);

        assertThat(uris(invite, CONTACT)).containsExactly("sip:ada@lab.example;gr=1");
        assertThat(bye.values(P_ACCESS_NETWORK_INFO)).containsExactly(LabHandset.inCell(1));
        assertThat(exit.join()).isZero();
    }

    @Test
    void itRepeatsItsInviteAndBehindANatSendsKeepAlives() {
        SipPeer pcscf = peer();
        CompletableFuture<Integer> exit =
                call(pcscf.address(), "--location-uri https://lis.example/1 --hold 2 --no-sound");
        SipRequest invite = pcscf.expect("INVITE");
        assertThat(uris(invite, GEOLOCATION)).containsExactly("https://lis.example/1");
        await().until(() -> pcscf.timesReceived(invite) > 1);
        pcscf.reply(
                invite,
                Status.OK,
                ok -> ok.withVia(ok.via().with("received", "192.0.2.1").with("keep", "1")));
        pcscf.reply(pcscf.expect("BYE"), Status.OK);
        assertThat(exit.join()).isZero();
        assertThat(output.toString()).contains("STUN keep-alive");
    }
}
