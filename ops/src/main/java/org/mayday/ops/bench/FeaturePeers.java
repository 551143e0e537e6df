package org.mayday.ops.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mayday.ims.IpLiteral;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.LabHss;
import org.mayday.ops.lab.LabPcrf;
import org.mayday.ops.lab.media.LabRelay;
import org.mayday.settings.NodeSettings;

/** What a node's features need around it, and the settings that name it. */
final class FeaturePeers implements AutoCloseable {
    private final Testbed testbed;
    private final LabPcrf pcrf = new LabPcrf();
    private final LabHss hss = new LabHss(Testbed.DOMAIN);
    private final Map<String, String> settings = new HashMap<>();
    private final List<Handsets> handsets = new ArrayList<>();
    private Optional<LabRelay> relay = Optional.empty();

    FeaturePeers(Testbed testbed) {
        this.testbed = testbed;
    }

    NodeSettings start(Set<NodeFeature> features, int cells) throws IOException, InterruptedException {
        if (features.contains(NodeFeature.PLACES)) {
            testbed.sendPlaces();
        }
        NodeSettings plain = testbed.settings(cells, 0);
        if (features.contains(NodeFeature.RX)) {
            settings.put("rx.peers", pcrf.peer().toString());
        }
        if (features.contains(NodeFeature.RELAY)) {
            LabRelay started = new LabRelay(FreePorts.next());
            testbed.start(testbed.newFolder(), started.command("127.0.0.1"))
                    .awaitReady(() -> started.sessions().isEmpty());
            settings.put("media.relays", IpLiteral.withPort(started.control()));
            relay = Optional.of(started);
        }
        if (features.contains(NodeFeature.IPSEC)) {
            startIpsecHandsets();
        }
        if (features.contains(NodeFeature.TLS)) {
            startTlsHandsets();
        }
        if (features.contains(NodeFeature.CX)) {
            hss.subscribers(RegisteredCallers.subscribers());
            settings.put("cx.peers", hss.peer().toString());
            handsets.add(new Handsets(testbed, List.of(), NodeFeature.CX, IpLiteral.withPort(testbed.pcscf)));
        }
        if (!handsets.isEmpty()) {
            settings.put("scscf.listen", IpLiteral.withPort(FreePorts.next()));
            Files.writeString(
                    plain.profilesDir().orElseThrow().resolve("subscribers.csv"), RegisteredCallers.subscribers());
        }
        return plain.with(settings);
    }

    private void startTlsHandsets() throws IOException, InterruptedException {
        Path folder = testbed.newFolder();
        String request = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2"
                + " -subj /CN=node -addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out chain.pem";
        testbed.start(folder, List.of(request.split(" "))).awaitSuccess();
        String secure = IpLiteral.withPort(FreePorts.next());
        Path chain = folder.resolve("chain.pem");
        settings.put("pcscf.tlsListen", secure);
        settings.put("tls.certificate", chain.toString());
        settings.put("tls.key", folder.resolve("key.pem").toString());
        handsets.add(
                new Handsets(testbed, List.of(), NodeFeature.TLS, IpLiteral.withPort(testbed.pcscf), secure, chain));
    }

    /** Both ends of an association cannot be in one network namespace. The link goes when the handsets' process ends. */
    private void startIpsecHandsets() throws IOException, InterruptedException {
        String pcscf = "192.0.2.1:" + testbed.pcscf.getPort();
        String link = "ip link add radio type veth peer name mayday-bench netns \"$PPID\""
                + " && ip address add 192.0.2.2/30 dev radio && ip link set radio up && exec \"$@\"";
        List<String> namespace = List.of("unshare", "--net", "sh", "-c", link, "sh");
        handsets.add(new Handsets(testbed, namespace, NodeFeature.IPSEC, pcscf));
        String ourEnd = "ip address add 192.0.2.1/30 dev mayday-bench && ip link set mayday-bench up";
        testbed.start(testbed.newFolder(), List.of("sh", "-c", ourEnd)).awaitSuccess();
        settings.put("pcscf.listen", IpLiteral.withPort(testbed.pcscf) + " " + pcscf);
        settings.put("ipsec.port", "6060");
    }

    void awaitConnections() {
        if (settings.containsKey("rx.peers")) {
            pcrf.awaitConnection();
        }
        if (settings.containsKey("cx.peers")) {
            hss.awaitConnection();
        }
    }

    /** One kind for each of IPsec, TLS and Cx that the node has, in that order. */
    List<Handsets> handsets() {
        return handsets;
    }

    /** Those that the PCRF and the relay have for the node. */
    int sessions() throws IOException {
        return pcrf.sessions().size()
                + (relay.isPresent() ? relay.get().sessions().size() : 0);
    }

    /** They would count as the node's heap where it runs in this JVM. */
    void forgetRequests() {
        pcrf.reset();
        hss.forgetRequests();
    }

    @Override
    public void close() {
        pcrf.close();
        hss.close();
    }
}
