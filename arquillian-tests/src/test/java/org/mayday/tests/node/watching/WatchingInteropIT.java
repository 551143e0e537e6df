package org.mayday.tests.node.watching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.InetSocketAddress;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.LabHandset;
import org.mayday.sbb.pipeline.Call;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.Program;
import org.mayday.tests.support.TestCertificate;
import org.mayday.tests.support.WithSettings;

/** Notifications, checks and metrics against aiosmtpd, baresip and promtool. */
class WatchingInteropIT extends FlowTest {
    private static final InetSocketAddress SMTP = FreePorts.next();

    @RegisterExtension
    static final WithSettings SETTINGS = new WithSettings(Map.of(
            "mail.server",
            IpLiteral.withPort(SMTP),
            "mail.from",
            "mayday@site.example",
            "mail.username",
            "mayday",
            "mail.password",
            "smtp-word"));

    @TempDir
    Path folder;

    @AfterEach
    void removeRows() {
        node.put("notifications", "name\n");
        node.put("checks", "name\n");
    }

    private Program smtp(TestCertificate certificate) throws Exception {
        Files.writeString(folder.resolve("smtp.pem"), certificate.certificatePem() + certificate.keyPem());
        Program server =
                new Program(folder, "/usr/bin/python3", Program.resource(folder, "smtp-server.py"), SMTP.getPort());
        server.awaitOutput("listening");
        node.put("notifications", "name,uri,events\ngate,mailto:gate@site.example,call.answered\n");
        return server;
    }

    @Test
    void aMailGoesOverStarttlsWithALogin() throws Exception {
        try (Program server = smtp(TestCertificate.TRUSTED)) {

            LabHandset ue = attachedHandset(HOME);
            answered(
                    national,
                    ue,
                    ue.send(ue.invite(SOS, UNKNOWN_CELL)
                            .with(
                                    HeaderName.P_ACCESS_NETWORK_INFO,
                                    new String(
                                            "ADSL;dsl-location=\"Süd\u202E\"".getBytes(StandardCharsets.UTF_8),
                                            StandardCharsets.ISO_8859_1))));
            server.awaitOutput(
                    "subject Emergency call answered from " + ue.sim().msisdn());
            assertThat(server.output())
                    .contains("to ['gate@site.example']", "S\\xfcd?", "Time: 20")
                    .doesNotContain("u202e");
        }
    }

    @Test
    void aServerWithAnotherNamesCertificateGetsNoLogin() throws Exception {
        try (Program server = smtp(TestCertificate.MISNAMED)) {
            assertThat(node.command("notify", "gate")).startsWith("1 Not delivered");
            assertThat(server.output()).doesNotContain("subject");
        }
    }

    @Test
    void baresipShowsATextAndPassesACheckWithSound() throws Exception {
        String user = "desk@" + HOME.homeDomain();
        node.put("subscribers", "name,publicIds,auth,password\n" + user + ",sip:" + user + ",digest,secret\n");
        try (Program phone = Program.baresip(folder, "sip:" + user, user, "secret", node.pcscf)) {
            phone.awaitOutput("200 OK");
            node.put("notifications", "name,uri,events\ndesk,sip:" + user + ",call.failed\n");
            assertThat(node.command("notify", "desk")).startsWith("0 ");
            phone.awaitOutput("Test of Mayday's notifications");

            node.command("profile", "set", "psaps", "south", "kind=phone", "uri=sip:" + user);
            node.put("routes", ROUTES + "test,urn:service:test.sos,default,,south\n");
            node.put("checks", "name,everySeconds,media\ndesk,3600,true\n");
            phone.awaitOutput("Incoming call");
            phone.type("/accept");
            await().atMost(Duration.ofSeconds(30))
                    .untilAsserted(
                            () -> assertThat(node.get("/api/checks").body()).contains("\"ok\":true"));
        }
    }

    @Test
    void tsharkDecodesACallsTrace() throws Exception {
        LabHandset ue = attachedHandset(HOME);
        Call call = answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)));
        exchanged(ue, call.caller().send("BYE"), north);
        HttpRequest request = node.request(
                        "/api/calls/trace?callId=" + call.invite().callId())
                .build();
        HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofFile(folder.resolve("call.pcap")));
        try (Program tshark = new Program(folder, "tshark", "-n", "-r", "call.pcap")) {
            assertThat(tshark.succeeded())
                    .contains(
                            ue.address().getHostString(),
                            "SIP/SDP",
                            "cmd=AA Request",
                            "Request: INVITE urn:service:sos",
                            "Status: 200 OK (BYE)")
                    .doesNotContain("Malformed");
        }
    }

    @Test
    void promtoolAcceptsTheMetricsAndTheRulesFire() throws Exception {
        node.put("checks", "name,everySeconds\nnowhere,5\n");
        String metrics = await().atMost(Duration.ofSeconds(40))
                .until(() -> node.get("/metrics").body(), text -> text.contains("mayday.check.failed"));
        Files.writeString(folder.resolve("metrics"), metrics);
        Path rules = Files.copy(
                Path.of("../ops/src/package/examples/prometheus-rules.yml"), folder.resolve("prometheus-rules.yml"));
        assertThat(Pattern.compile("mayday_\\w+")
                        .matcher(Files.readString(rules))
                        .results()
                        .map(MatchResult::group))
                .allMatch(name -> metrics.contains("\n" + name));
        Program.resource(folder, "prometheus-rules-test.yml");
        try (Program promtool = new Program(
                folder,
                "sh",
                "-c",
                "promtool check metrics < metrics && promtool test rules prometheus-rules-test.yml")) {
            assertThat(promtool.succeeded()).contains("SUCCESS");
        }
    }
}
