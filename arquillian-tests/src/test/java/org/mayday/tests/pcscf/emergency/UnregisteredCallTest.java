package org.mayday.tests.pcscf.emergency;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.MAX_FORWARDS;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_CHARGING_VECTOR;
import static org.mayday.ims.sip.HeaderName.RECORD_ROUTE;
import static org.mayday.ims.sip.HeaderName.RESOURCE_PRIORITY;
import static org.mayday.ims.sip.HeaderName.ROUTE;
import static org.mayday.ims.sip.HeaderName.VIA;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.LabDialog;
import org.mayday.ops.lab.LabHandset;
import org.mayday.tests.support.FlowTest;

/** TS 24.229 5.2.10.2 and 5.11.2: a handset without a registration reaches its PSAP. */
class UnregisteredCallTest extends FlowTest {
    @Test
    void aWholeCall() {
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL));
        ue.response(invite, Status.TRYING);
        SipRequest received = north.expect("INVITE", invite);
        assertThat(received.uri()).isEqualTo(SOS);
        assertThat(uris(received, ROUTE)).containsExactly(north.uri() + ";lr");
        assertThat(received.header(RESOURCE_PRIORITY)).contains("esnet.1");
        assertThat(received.header(MAX_FORWARDS)).contains("69");
        assertThat(received.has(P_CHARGING_VECTOR)).isFalse();
        assertThat(received.body()).isEqualTo(invite.body());

        north.reply(received, Status.RINGING);
        assertThat(uris(ue.response(invite, Status.RINGING), P_ASSERTED_IDENTITY))
                .containsExactly("tel:112");
        north.reply(
                received,
                Status.OK,
                ok -> ok.with(P_ASSERTED_IDENTITY, "<sip:desk@psap.example>").with(P_CHARGING_VECTOR, "icid-value=7"));
        SipResponse answer = ue.response(invite, Status.OK);
        assertThat(uris(answer, P_ASSERTED_IDENTITY)).containsExactly("tel:112");
        assertThat(answer.has(P_CHARGING_VECTOR)).isFalse();

        LabDialog call = ue.asCaller(answer);
        call.send("ACK");
        north.expect("ACK", invite);
        assertThat(exchanged(ue, call.send("BYE"), north).header(RESOURCE_PRIORITY))
                .contains("esnet.1");
    }

    @Test
    void bothRolesShareOneTransactionAndRecordTheirRoutes() {
        LabHandset ue = handset();
        SipRequest received =
                answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL))).invite();
        assertThat(received.values(VIA)).hasSize(2);
        assertThat(received.addresses(RECORD_ROUTE))
                .extracting(route -> route.sipUri().orElseThrow().hostPort())
                .containsExactly(HostPort.of(node.ecscf), HostPort.of(node.pcscf));
    }

    @Test
    void dialledNumbersAndMisspeltUrnsGoOnAsTheRightUrn() {
        Map<String, String> urns = Map.of(
                "tel:1-1-2", SOS,
                "sip:110;phone-context=lab.example@lab.example;user=phone", SOS + ".police",
                "tel:000;phone-context=+61", SOS,
                "urn:services:sos", SOS,
                "URN:Service:SOS.Fire", SOS + ".fire");
        urns.forEach((dialled, urn) -> {
            LabHandset ue = handset();
            assertThat(answered(north, ue, ue.send(ue.invite(dialled, NORTH_CELL)))
                            .invite()
                            .uri())
                    .isEqualTo(urn);
        });
    }

    @Test
    void theCellAndTheServiceChooseThePsap() {
        node.put("routes", ROUTES + "north-fire,urn:service:sos.fire,ecgi,001-01-1,south\n");
        LabHandset ue = handset();
        assertThat(answered(south, ue, ue.send(ue.invite(SOS, SOUTH_CELL)))
                        .invite()
                        .uri())
                .isEqualTo(SOS);
        assertThat(answered(south, ue, ue.send(ue.invite(SOS + ".fire.forest", NORTH_CELL)))
                        .invite()
                        .uri())
                .endsWith("forest");
        assertThat(north.poll("INVITE")).isEmpty();
    }

    @Test
    void anUnknownOrUnreadableCellTakesTheDefaultRoute() {
        LabHandset ue = handset();
        answered(national, ue, ue.send(ue.invite(SOS, UNKNOWN_CELL)));
        answered(national, ue, ue.send(ue.invite(SOS, 0).without(P_ACCESS_NETWORK_INFO)));
        Call call = answered(national, ue, ue.send(ue.invite(SOS, 0).with(P_ACCESS_NETWORK_INFO, ";;=")));
        assertThat(call.invite().header(P_ACCESS_NETWORK_INFO)).contains(";;=");
    }

    @Test
    void aCallerBehindANatIsAnsweredAndHungUpOnWhereItSentFrom() {
        LabHandset ue = handset();
        ue.hideBehindNat();
        Call call = answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)));
        assertThat(call.answer().via().parameters().get("keep")).contains("25");
        assertThat(ue.sourceOf(exchanged(north, call.callee().send("BYE"), ue))).isEqualTo(node.pcscf);
    }

    @Test
    void theCallersCancelEndsTheSearch() {
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_THEN_SOUTH_CELL));
        SipRequest received = north.expect("INVITE", invite);
        north.reply(received, Status.RINGING);
        ue.response(invite, Status.RINGING);
        ue.response(ue.cancel(invite), Status.OK);
        north.reply(north.expect("CANCEL", invite), Status.OK);
        north.reply(received, Status.REQUEST_TERMINATED);
        north.expect("ACK", invite);
        assertThat(ue.finalResponse(invite).status()).isEqualTo(487);
        assertThat(south.poll("INVITE")).isEmpty();
    }

    @Test
    void aRepeatedInviteIsAbsorbedAndARepeated200IsPassedOn() {
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL));
        SipRequest received = north.expect("INVITE", invite);
        ue.repeat(invite);
        SipResponse ok = north.reply(received, Status.OK);
        SipResponse first = ue.response(invite, Status.OK);
        north.repeat(ok);
        SipResponse second = ue.response(invite, Status.OK);
        assertThat(uris(second, P_ASSERTED_IDENTITY)).containsExactly("tel:112");
        assertThat(second.values(RECORD_ROUTE)).isEqualTo(first.values(RECORD_ROUTE));
        assertThat(north.poll("INVITE")).isEmpty();
    }

    @Test
    void aReInviteAndItsRefusalPassInBothDirections() {
        LabHandset ue = handset();
        Call call = answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)));
        exchanged(north, call.callee().send("INVITE"), ue);
        call.callee().send("ACK");
        ue.expect("ACK", call.invite());

        SipRequest again = call.caller().send("INVITE");
        SipRequest received = north.expect("INVITE", again);
        north.reply(received, Status.BUSY_HERE);
        assertThat(ue.finalResponse(again).status()).isEqualTo(486);
        assertThat(north.expect("ACK", again).via().branch())
                .isEqualTo(received.via().branch());
    }

    @Test
    void aTextMessageGoesToThePsapUntouched() {
        LabHandset ue = handset();
        SipRequest message = SipRequest.initial("MESSAGE", "tel:112", LabHandset.ANONYMOUS, NameAddress.of(SOS))
                .with(P_ACCESS_NETWORK_INFO, LabHandset.inCell(NORTH_CELL))
                .withBody("text/plain;charset=utf-8", "Es brennt! 火".getBytes(UTF_8));
        assertThat(bodyOf(exchanged(ue, ue.send(message), north))).isEqualTo("Es brennt! 火");
    }

    @Test
    void unregisteredCallersCanBeBarred() {
        pcscfPolicy("allowUnregistered", "false");
        LabHandset ue = handset();
        assertThat(ue.finalResponse(ue.send(ue.invite(SOS, NORTH_CELL))).status())
                .isEqualTo(403);
    }

    @Test
    void aLoopIsStopped() {
        LabHandset ue = handset();
        assertThat(ue.finalResponse(ue.send(ue.invite(SOS, NORTH_CELL).with(MAX_FORWARDS, 0)))
                        .status())
                .isEqualTo(483);
    }
}
