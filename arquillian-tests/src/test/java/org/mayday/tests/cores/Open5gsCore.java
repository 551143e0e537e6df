package org.mayday.tests.cores;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.bson.Document;
import org.mayday.ims.IpLiteral;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.Sim;
import org.mayday.settings.DiameterPeer;
import org.mayday.tests.support.Program;
import org.mayday.tests.support.SubscriberTestBase;

/** The HSS, PCRF, NRF, UDR, BSF and PCF of an installed Open5GS, with a MongoDB and one SIM, on free loopback ports. */
final class Open5gsCore implements AutoCloseable {
    static final String HOME_PROPERTY = "open5gs.home";

    private static final String AMBR =
            "\"ambr\": {\"downlink\": {\"value\": 1, \"unit\": 3}, \"uplink\": {\"value\": 1, \"unit\": 3}}";
    private static final String ARP =
            "\"arp\": {\"priority_level\": 1, \"pre_emption_capability\": 1, \"pre_emption_vulnerability\": 1}";
    private static final String RATE =
            "{\"downlink\": {\"value\": 128, \"unit\": 1}, \"uplink\": {\"value\": 128, \"unit\": 1}}";
    private static final String SUBSCRIBER =
            """
        {"imsi": "%s", "msisdn": ["%s"], AMBR,
         "security": {"k": "%s", "opc": "%s", "amf": "8000", "sqn": {"$numberLong": "32"}},
         "slice": [{"sst": 1, "default_indicator": true, "session": [{"name": "sos", "type": 1, AMBR, "qos": {"index": 5, ARP},
           "pcc_rule": [{"qos": {"index": 1, ARP, "mbr": RATE, "gbr": RATE}}]}]}]}
        """.replace("AMBR", AMBR).replace("ARP", ARP).replace("RATE", RATE);
    private static final String DIAMETER = """
        Identity = "%1$s.localdomain"; Realm = "localdomain"; ListenOn = "127.0.0.1"; Port = %2$d; SecPort = 0; No_SCTP; No_IPv6; NoRelay;
        TLS_Cred = "%3$s/%1$s.crt", "%3$s/%1$s.key"; TLS_CA = "%3$s/ca.crt";
        ConnectPeer = "mayday.localdomain" { ConnectTo = "127.0.0.1"; Port = %4$d; No_TLS; };
        ConnectPeer = "smf.localdomain" { ConnectTo = "127.0.0.1"; Port = %4$d; No_TLS; };
        """;

    final DiameterPeer hss = new DiameterPeer("hss.localdomain", FreePorts.next());
    final DiameterPeer pcrf = new DiameterPeer("pcrf.localdomain", FreePorts.next());
    final InetSocketAddress bsf = FreePorts.next();
    final InetSocketAddress pcf = FreePorts.next();
    private final InetSocketAddress nrf = FreePorts.next();
    private final String database = "mongodb://" + IpLiteral.withPort(FreePorts.next()) + "/open5gs";
    private final Path home = Path.of(System.getProperty(HOME_PROPERTY));
    private final Path folder;
    private final Map<String, Program> programs = new LinkedHashMap<>();

    Open5gsCore(Path folder) {
        this.folder = folder;
    }

    void start(Sim sim) throws IOException {
        programs.put(
                "mongod",
                new Program(
                        folder,
                        System.getProperty("mongod", "mongod"),
                        "--dbpath",
                        Files.createDirectory(folder.resolve("db")),
                        "--bind_ip",
                        "127.0.0.1",
                        "--port",
                        URI.create(database).getPort(),
                        "--nounixsocket"));
        try (MongoClient client = MongoClients.create(database)) {
            client.getDatabase("open5gs")
                    .getCollection("subscribers")
                    .insertOne(Document.parse(SUBSCRIBER.formatted(
                            sim.imsi(), sim.msisdn(), SubscriberTestBase.K, SubscriberTestBase.OPC)));
        }
        startDiameter("hss", hss);
        startDiameter("pcrf", pcrf);
        start("nrf", "serving: [{plmn_id: {mcc: \"001\", mnc: \"01\"}}], sbi: {server: [" + server(nrf) + "]}");
        startSbi("udr", FreePorts.next());
        startSbi("bsf", bsf);
        startSbi("pcf", pcf);
    }

    void restartHss() throws IOException {
        Objects.requireNonNull(programs.remove("hss")).kill();
        startDiameter("hss", hss);
    }

    String log(String function) throws IOException {
        return Objects.requireNonNull(programs.get(function)).output();
    }

    private void startDiameter(String function, DiameterPeer peer) throws IOException {
        StringBuilder settings = new StringBuilder(DIAMETER.formatted(
                function,
                peer.address().getPort(),
                home.resolve("etc/open5gs/tls"),
                FreePorts.next().getPort()));
        Files.readAllLines(home.resolve("etc/freeDiameter/" + function + ".conf")).stream()
                .filter(line -> line.startsWith("LoadExtension") && line.contains("/dict_"))
                .forEach(line -> settings.append(line).append('\n'));
        start(function, "freeDiameter: " + Files.writeString(folder.resolve(function + ".conf"), settings));
    }

    private void startSbi(String function, InetSocketAddress address) throws IOException {
        start(
                        function,
                        "sbi: {server: [" + server(address) + "], client: {nrf: [{uri: \"http://"
                                + IpLiteral.withPort(nrf) + "\"}]}}")
                .awaitOutput("NF registered");
    }

    private static String server(InetSocketAddress address) {
        return "{address: 127.0.0.1, port: " + address.getPort() + "}";
    }

    private Program start(String function, String settings) throws IOException {
        String yaml = "db_uri: %s\nlogger: {level: info}\nglobal: {max: {ue: 64}}\n%s: {%s}\n"
                .formatted(database, function, settings);
        Program program = new Program(
                folder,
                home.resolve("bin/open5gs-" + function + "d"),
                "-c",
                Files.writeString(folder.resolve(function + ".yaml"), yaml));
        programs.put(function, program);
        program.awaitOutput("initialize...done");
        return program;
    }

    @Override
    public void close() {
        programs.values().forEach(Program::kill);
    }
}
