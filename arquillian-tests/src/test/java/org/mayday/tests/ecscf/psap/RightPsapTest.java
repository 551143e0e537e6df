package org.mayday.tests.ecscf.psap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mayday.ims.sip.HeaderName.CELLULAR_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.CSEQ;
import static org.mayday.ims.sip.HeaderName.MIN_SE;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.RETRY_AFTER;
import static org.mayday.ims.sip.HeaderName.SESSION_EXPIRES;

import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.Position;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.LabLocation;
import org.mayday.ops.lab.SipPeer;
import org.mayday.sbb.pipeline.Call;
import org.mayday.tests.support.SubscriberTestBase;
import org.mayday.tests.support.WebServer;

/** What decides the service and the PSAP besides the routes. */
class RightPsapTest extends SubscriberTestBase {

    @Override
    public void provision(String csv) {
        node.put("subscribers", csv);
    }

    @Test
    void aNumberMeansWhatTheCallersNetworkSaysAnd112CountsWhileNoneIsListed() {
        node.put(
                "emergency-numbers",
                "name,number,urn,plmn\na,118,urn:service:sos.fire,999-71\nb,118,urn:service:sos.ambulance,999-70\n");
        LabHandset roamer = attachedHandset(ROAMER);
        assertThat(answered(north, roamer, roamer.send(roamer.invite("tel:+1-18", NORTH_CELL)))
                        .invite()
                        .uri())
                .isEqualTo(SOS + ".ambulance");

        node.put("emergency-numbers", "name,number\n");
        answered(north, roamer, roamer.send(roamer.invite("tel:911", NORTH_CELL)));
    }

    @Test
    void aHomeUserWhomThePcrfFindsAbroadGets380() {
        LabHandset ue = subscriber("digest", "");
        register(ue, false, 600);
        atPcrf(ue).cell(ROAMER, 1, 1);

        assertThat(ue.finalResponse(ue.send(ue.invite(SOS, NORTH_CELL))).status())
                .isEqualTo(380);
    }

    @Test
    void theLastCellCountsOnAnAccessPointThatHasNoRoute() {
        LabHandset ue = handset();
        SipRequest invite = ue.invite(SOS, NORTH_CELL)
                .with(P_ACCESS_NETWORK_INFO, "IEEE-802.11;i-wlan-node-id=0200000000aa")
                .with(CELLULAR_NETWORK_INFO, LabHandset.inCell(SOUTH_CELL) + ";cell-info-age=60");
        assertThat(answered(south, ue, ue.send(invite)).answer().status()).isEqualTo(200);
    }

    @Test
    void aDomainIsAPartnersOrElseARoamersWithoutInterconnect() {
        SipPeer entry = peer();
        node.put(
                "partners",
                "name,plmn,iiNni,entryPoints,domain\npartner,999-71,true," + entry.uri() + ",partner.example\n");
        LabHandset ue = handset();

        entry.expect("REGISTER", ue.send(ue.register(false).withUri("sip:partner.example")));
        ue.response(ue.send(ue.register(false).withUri("sip:stranger.example")), Status.FORBIDDEN);
    }

    @Test
    void anAddressAloneRegistersOnlyWhereTheOperatorTrustsIt() {
        LabHandset ue = handset();
        String address = IpLiteral.format(ue.address().getAddress());
        provision("name,publicIds,auth,address\n%s,%s,giba,%s\n"
                .formatted(ue.sim().privateIdentity(), ue.sim().temporaryIdentity(), address));
        for (String type : List.of("other", "nass")) {
            node.put("access-networks", "name,cidr,type\noffice," + address + "," + type + "\n");
            assertThat(ue.finalResponse(ue.send(ue.register(false))).status())
                    .as(type)
                    .isEqualTo(403);
        }
        node.put("access-networks", "name,cidr\n");
        pcscfPolicy("giba", "false");
        assertThat(ue.finalResponse(ue.send(ue.register(false))).status()).isEqualTo(403);

        pcscfPolicy();
        assertThat(ue.finalResponse(ue.send(ue.register(false))).status()).isEqualTo(200);
    }

    @Test
    void theOwnRegistrarsRefusalUnderLoadIsA503() {
        node.put("scscf", "name,registersPerSecond\ndefault,1\n");
        LabHandset ue = subscriber("digest", "");
        try {
            await().until(() -> {
                List<SipRequest> burst = Stream.generate(() -> ue.send(ue.register(false)))
                        .limit(5)
                        .toList();
                return burst.stream().map(ue::finalResponse).toList().stream()
                        .anyMatch(response -> response.status() == 503 && response.has(RETRY_AFTER));
            });
        } finally {
            node.put("scscf", "name\n");
        }
    }

    @Test
    void aChallengeCanBeAnsweredInTheSecondThatTheLimitIsReached() {
        node.put("scscf", "name,registersPerSecond\ndefault,1\n");
        try {
            assertThat(register(subscriber("digest", ""), false, 600).status()).isEqualTo(200);
        } finally {
            node.put("scscf", "name\n");
        }
    }

    @Test
    void a422IsRetriedAndARedirectionIsFollowedBeforeTheNextPsap() {
        SipPeer overflow = peer();
        LabHandset ue = handset();
        SipRequest sent = ue.send(ue.invite(SOS, NORTH_THEN_SOUTH_CELL).with(SESSION_EXPIRES, 90));
        north.reply(
                north.expect("INVITE", sent),
                Status.MOVED_TEMPORARILY,
                moved -> moved.with(CONTACT, NameAddress.of(overflow.uri())));
        overflow.reply(
                overflow.expect("INVITE", sent), Status.SESSION_INTERVAL_TOO_SMALL, small -> small.with(MIN_SE, 1800));
        overflow.expect("ACK", sent);

        Call call = answered(overflow, ue, sent);

        assertThat(call.invite().header(SESSION_EXPIRES)).contains("1800");
        assertThat(call.answer().header(CSEQ)).isEqualTo(sent.header(CSEQ));
        exchanged(ue, call.caller().send("BYE"), overflow);
        assertThat(south.poll("INVITE")).isEmpty();
    }

    @Test
    void aConnectionThatGivesNoAnswerIsClosed() throws IOException {
        try (ServerSocket dead = new ServerSocket(0, 10, LOOPBACK)) {
            dead.setSoTimeout(20_000);
            psaps("sip:127.0.0.1:" + dead.getLocalPort() + ";transport=tcp", south.uri(), national.uri());
            ecscfPolicy("hopWaitMillis", "1000");
            LabHandset ue = handset();
            answered(national, ue, ue.send(ue.invite(SOS, NORTH_CELL)));
            try (Socket first = dead.accept()) {
                first.setSoTimeout(20_000);
                assertThat(new String(first.getInputStream().readAllBytes(), UTF_8))
                        .contains("SIP/2.0/TCP");
            }
            dead.accept().close();
        }
    }

    @Test
    void aLostServerIsAskedAgainWithTheAddressAndMayNameANumber() throws IOException {
        SipPeer bgcf = hop("bgcf");
        String civic = "<civicAddress xmlns='" + PidfLo.CIVIC
                + "'><country>DE</country><A3>Ulm</A3></civicAddress></gp:location-info>";
        String document = LabLocation.pidf(Position.of(48.4, 10).orElseThrow()).replace("</gp:location-info>", civic);
        try (WebServer server = new WebServer(
                "<findServiceResponse xmlns='urn:ietf:params:xml:ns:lost1'><mapping><uri>tel:+15550112</uri></mapping>"
                        + "<warnings><defaultMappingReturned/></warnings></findServiceResponse>")) {
            hop("lost", server.url());
            LabHandset ue = handset();

            SipRequest invite = ue.send(LabLocation.byValue(ue.invite(SOS, NORTH_CELL), document));
            north.reply(north.expect("INVITE", invite), Status.BUSY_HERE);

            assertThat(answered(bgcf, ue, invite).invite().uri()).isEqualTo("tel:+15550112");
            assertThat(server.requests()).hasSize(2).last().asString().contains("<A3>Ulm</A3>");
        }
    }
}
