package org.mayday.ops.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.slee.facilities.TraceLevel;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.Plmn;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.IpCanSession;
import org.mayday.ops.lab.LabPcrf;
import org.mayday.ops.lab.Ladder;
import org.mayday.ops.lab.core.LabPcf;
import org.mayday.ops.lab.handset.CallResult;
import org.mayday.ops.lab.handset.Handset;
import org.mayday.ops.node.Node;
import org.mayday.ops.node.StartException;
import org.mayday.settings.NodeSettings;

/** A node with a lab PCRF, a lab PCF and four PSAPs, all on free loopback ports, and its data in a temporary folder. */
public final class DemoNetwork implements AutoCloseable {
    static final String NODE = "Mayday";
    static final Plmn HOME = Plmn.parse("001-01").orElseThrow();

    private static final List<String> TABLES =
            List.of("network", "emergency-numbers", "partners", "areas", "routes", "places");

    private final InetSocketAddress pcscf = FreePorts.next();
    private volatile Ladder ladder = new Ladder();
    private volatile boolean watching = true;
    private final NodeLog log = new NodeLog();
    private final LabPcrf pcrf = new LabPcrf();
    private final LabPcf pcf = new LabPcf();
    private final List<LabPsap> psaps = List.of(
            new LabPsap("north", false, this::ladder),
            new LabPsap("south", false, this::ladder),
            new LabPsap("busy", true, this::ladder),
            new LabPsap("national", false, this::ladder));
    private final Path folder;
    private final NodeSettings settings;
    private final Node node;

    public DemoNetwork() throws StartException, IOException {
        folder = Files.createTempDirectory("mayday-demo-");
        Map<String, String> given = new HashMap<>(Map.of(
                "pcscf.listen",
                IpLiteral.withPort(pcscf),
                "ipsec.port",
                "off",
                "n5.bsf",
                pcf.url(),
                "rx.peers",
                pcrf.peer().toString(),
                "profiles.dir",
                writeTables().toString(),
                "data.dir",
                folder.resolve("data").toString()));
        for (String listener : List.of("ecscf", "scscf", "admin", "held", "n5")) {
            given.put(listener + ".listen", IpLiteral.withPort(FreePorts.next()));
        }
        settings = NodeSettings.of(given);
        node = Node.start(settings, TraceLevel.INFO, new PrintStream(log, true, UTF_8));
        pcrf.listen((toPcrf, summary) -> ladder().add(toPcrf ? NODE : "PCRF", toPcrf ? "PCRF" : NODE, summary));
        pcf.listen((toPcf, summary) -> ladder().add(toPcf ? NODE : "PCF", toPcf ? "PCF" : NODE, summary));
        pcrf.awaitConnection();
    }

    private Path writeTables() throws IOException {
        Path tables = Files.createDirectory(folder.resolve("profiles"));
        for (String table : TABLES) {
            try (InputStream csv = Objects.requireNonNull(DemoNetwork.class.getResourceAsStream(table + ".csv"))) {
                Files.copy(csv, tables.resolve(table + ".csv"));
            }
        }
        // The first calls meet a cold JVM, and the demo is not about its speed.
        Files.writeString(tables.resolve("pcscf.csv"), "name,rxWaitMillis\ndefault,10000\n");
        Files.writeString(tables.resolve("ecscf.csv"), "name,hopWaitMillis\ndefault,10000\n");
        String rows = psaps.stream()
                .map(psap -> psap.name() + "," + psap.uri() + ",reference\n")
                .collect(Collectors.joining());
        Files.writeString(tables.resolve("psaps.csv"), "name,uri,location\n" + rows);
        return tables;
    }

    /** From now on no messages and log lines are kept, as nobody will ask for them. */
    public void stopWatching() {
        watching = false;
        log.discardFromNow();
    }

    private Ladder ladder() {
        return watching ? ladder : new Ladder();
    }

    public NodeSettings settings() {
        return settings;
    }

    /** Places one call, from a handset of which the PCRF knows these identities. */
    Observed place(Scenario scenario) {
        pcrf.reset();
        IpCanSession onLte = pcrf.handset(FreePorts.LOOPBACK).identities(scenario.atPcrf());
        scenario.nrCell().ifPresent(cell -> {
            onLte.detached();
            pcf.attach(FreePorts.LOOPBACK, scenario.sim(), cell);
        });
        Ladder drawn = new Ladder("Handset", NODE);
        ladder = drawn;
        CallResult result = Handset.call(scenario.plan(pcscf), drawn, NODE);
        // So that the ends of the sessions are drawn with their own call.
        pcrf.awaitNoSessions();
        pcf.awaitNoSessions();
        pcf.detach(FreePorts.LOOPBACK);
        pcrf.reset();
        ladder = new Ladder();
        Optional<LabPsap> psap = psaps.stream()
                .filter(each -> each.answered(result.callId()).isPresent())
                .findFirst();
        List<String> identities = psap
                .flatMap(each -> each.answered(result.callId()))
                .map(invite -> invite.addresses(P_ASSERTED_IDENTITY))
                .orElse(List.of())
                .stream()
                .map(NameAddress::uri)
                .toList();
        node.flushTrace();
        return new Observed(result, drawn, log.takeReasons(), psap.map(LabPsap::name), identities);
    }

    @Override
    public void close() throws IOException {
        node.close();
        pcrf.close();
        pcf.close();
        psaps.forEach(LabPsap::close);
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
