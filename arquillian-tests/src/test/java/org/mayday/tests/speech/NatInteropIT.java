package org.mayday.tests.speech;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.IpLiteral;
import org.mayday.ops.lab.handset.CallPlan;
import org.mayday.ops.lab.media.LabRelay;
import org.mayday.ops.lab.media.Sound;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.Program;

/** {@code mayday call} from behind a router that masquerades, in network namespaces of the test's own. */
class NatInteropIT {
    private static final String NETWORK = """
        mount -t tmpfs none /run
        ip link set lo up
        ip netns add router
        ip netns add handset
        ip link add site type veth peer name outside netns router
        ip -n router link add inside type veth peer name radio netns handset
        ip address add 192.0.2.1/24 dev site
        ip -n router address add 192.0.2.2/24 dev outside
        ip -n router address add 10.45.0.1/24 dev inside
        ip -n handset address add 10.45.0.2/24 dev radio
        ip link set site up
        ip -n router link set outside up
        ip -n router link set inside up
        ip -n handset link set radio up
        ip -n handset route add default via 10.45.0.1
        ip netns exec router sh -c 'echo 1 >/proc/sys/net/ipv4/ip_forward'
        ip netns exec router nft 'add table ip nat
            add chain ip nat out { type nat hook postrouting priority 100; }
            add rule ip nat out oifname outside masquerade random'
        echo the network is up
        read -r never
        """;

    private static final String AWAIT_HEALTH =
            "curl -sf --retry 35 --retry-delay 1 --retry-all-errors http://127.0.0.1:8080/health";

    @TempDir
    Path folder;

    private Object[] inside;

    @Test
    void theCallerAndTheDeskHearEachOtherOnlyThroughTheRelay() throws Exception {
        LabRelay relay = new LabRelay(new InetSocketAddress(FlowTest.LOOPBACK, 2223));
        InetSocketAddress phone =
                new InetSocketAddress(IpLiteral.parse("192.0.2.1").orElseThrow(), 5090);
        try (Program network =
                new Program(folder, "unshare", "--map-root-user", "--net", "--mount", "sh", "-ec", NETWORK)) {
            network.awaitOutput("the network is up");
            inside = new Object[] {
                "nsenter", "--user", "--net", "--mount", "--preserve-credentials", "--wd=" + folder, "-t", network.pid()
            };
            try (Program rtpengine = start(relay.command("192.0.2.1").stream());
                    Softphone desk = new Softphone(
                            folder.resolve("desk"),
                            phone,
                            "<sip:desk@192.0.2.1:5090>;regint=0",
                            "PCMA/8000",
                            1000,
                            inside);
                    Program node = startNode()) {
                start(Stream.of(AWAIT_HEALTH.split(" "))).succeeded();

                assertThat(call("--cell", "001-01-2")).contains("0 received", "Nothing was heard.");

                Path heard = folder.resolve("heard.wav");
                assertThat(call("--hold", "2", "--record", heard.toString()))
                        .as(rtpengine.output() + node.output())
                        .contains("Sound was heard.");
                assertThat(Sound.read(heard).lengthOfTone(1000).toMillis()).isGreaterThanOrEqualTo(200);
                desk.awaitTone(CallPlan.TONE_HERTZ);
            }
        }
    }

    private Program startNode() throws IOException {
        Path tables = Files.createDirectory(folder.resolve("tables"));
        Files.writeString(
                tables.resolve("psaps.csv"),
                "name,uri,kind,relay\ndesk,sip:desk@192.0.2.1:5090,phone,true\ndirect,sip:desk@192.0.2.1:5090,phone,false\n");
        Files.writeString(
                tables.resolve("routes.csv"),
                "name,match,value,psaps\nall,default,,desk\ndirect,ecgi,001-01-2,direct\n");
        Path settings = Files.writeString(folder.resolve("mayday.properties"), """
            pcscf.listen=192.0.2.1:5060
            ecscf.listen=192.0.2.1:5062
            ipsec.port=off
            media.relays=127.0.0.1:2223
            media.waitMillis=9000
            profiles.dir=tables
            """);
        return start(Stream.concat(Stream.of("env", "XDG_RUNTIME_DIR=" + folder), mayday("run", "--config", settings)));
    }

    private String call(String... options) throws IOException, InterruptedException {
        Stream<?> command =
                Stream.concat(mayday("call", "--pcscf", "192.0.2.1", "--service", FlowTest.SOS), Stream.of(options));
        try (Program handset = start(Stream.concat(Stream.of("ip", "netns", "exec", "handset"), command))) {
            handset.awaitEnd(Duration.ofSeconds(60));
            return handset.output();
        }
    }

    private static Stream<Object> mayday(Object... arguments) {
        return Stream.concat(Program.jvm(), Stream.concat(Stream.of("org.mayday.ops.Main"), Stream.of(arguments)));
    }

    private Program start(Stream<?> command) throws IOException {
        return new Program(folder, Stream.concat(Stream.of(inside), command).toArray());
    }
}
