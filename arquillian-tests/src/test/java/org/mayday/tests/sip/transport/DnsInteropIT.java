package org.mayday.tests.sip.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.PATH;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Transport;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.LabLocation;
import org.mayday.ops.lab.SipPeer;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.NodeUnderTest;
import org.mayday.tests.support.Program;

/** RFC 3263 against dnsmasq. */
class DnsInteropIT extends FlowTest {
    @TempDir
    Path folder;

    private Program dnsmasq(String... records) throws IOException {
        List<Object> command =
                new ArrayList<>(List.of("dnsmasq", "--keep-in-foreground", "--conf-file=/dev/null", "--pid-file="));
        command.addAll(
                List.of("--no-resolv", "--no-hosts", "--local=/example/", "--local-ttl=300", "--log-facility=-"));
        command.addAll(List.of("--listen-address=127.0.0.1", "--bind-interfaces", "--port=" + node.dns.getPort()));
        command.add("--host-record=host.example,127.0.0.1");
        command.addAll(List.of(records));
        Program server = new Program(folder, command.toArray());
        server.awaitOutput("started");
        return server;
    }

    private static String srv(String name, SipPeer peer, int priority) {
        return "--srv-host=" + name + ",host.example," + peer.address().getPort() + "," + priority + ",1";
    }

    @Test
    void naptrChoosesTheTransportSrvTheOrderAndTheAnswerIsKept() throws IOException {
        LabHandset ue = handset();
        try (Program server = dnsmasq(
                "--naptr-record=north.example,10,10,s,SIP+D2T,,_sip._tcp.north.example",
                srv("_sip._tcp.north.example", south, 20),
                srv("_sip._tcp.north.example", north, 10))) {
            // Not earlier: a probe would find no name server, and that too is remembered.
            psaps("sip:desk@north.example", south.uri(), national.uri());
            SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL));
            SipRequest first = north.expect("INVITE", invite);
            assertThat(north.transportOf(first)).as(server.output()).isEqualTo(Transport.TCP);
            north.reply(first, Status.SERVICE_UNAVAILABLE);
            answered(south, ue, invite);
        }
        answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)));
    }

    @Test
    void aLocationServerIsReachedAtItsIpv6AddressWhenTheOtherIsDead() throws IOException {
        assumeThat(NodeUnderTest.hasIpv6()).isTrue();
        HttpServer lis = HttpServer.create(new InetSocketAddress("::1", 0), 0);
        CompletableFuture<String> asked = new CompletableFuture<>();
        lis.createContext("/", exchange -> {
            asked.complete(exchange.getRequestHeaders().getFirst("Host"));
            exchange.sendResponseHeaders(404, -1);
        });
        lis.start();
        String host = "lis.example:" + lis.getAddress().getPort();
        LabHandset ue = handset();
        try (Program server = dnsmasq("--host-record=lis.example,127.0.0.1,::1")) {
            ecscfPolicy("locationServers", "http://" + host + "/");
            answered(north, ue, ue.send(LabLocation.byReference(ue.invite(SOS, NORTH_CELL), "http://" + host + "/1")));
            assertThat(asked).as(server.output()).isCompletedWithValue(host);
        } finally {
            lis.stop(0);
        }
    }

    @Test
    void aPartnerWithoutEntryPointsIsFoundByItsDomain() throws IOException {
        node.put("partners", "name,plmn,iiNni\npartner,999-71,true\n");
        SipPeer entry = peer();
        try (Program server =
                dnsmasq("--local=/3gppnetwork.org/", srv("_sip._udp." + PARTNER.homeDomain(), entry, 0))) {
            LabHandset ue = handset(PARTNER);
            assertThat(entry.expect("REGISTER", ue.send(ue.register(false))).has(PATH))
                    .as(server.output())
                    .isTrue();
        }
    }

    @Test
    void aNameThatDoesNotExistIsPassedOverAndAContactsNameIsLookedUp() throws IOException {
        psaps("sip:nobody.example", south.uri(), national.uri());
        try (Program server = dnsmasq()) {
            LabHandset ue = handset();
            SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL));
            String contact = "<sip:host.example:" + south.address().getPort() + ">";
            national.reply(national.expect("INVITE", invite), Status.OK, ok -> ok.with(CONTACT, contact));
            ue.asCaller(ue.finalResponse(invite)).send("ACK");
            assertThat(south.expect("ACK", invite).uri()).as(server.output()).startsWith("sip:host.example");
        }
    }
}
