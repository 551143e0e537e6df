package org.mayday.ops.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mayday.du.Units;
import org.mayday.ims.IpLiteral;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.HealthProbe;
import org.mayday.settings.NodeSettings;

/** A temporary folder, free loopback ports, a PSAP, and the proxy under test. */
final class Testbed implements AutoCloseable {
    static final String DOMAIN = "ims.mnc001.mcc001.3gppnetwork.org";

    final InetSocketAddress pcscf = FreePorts.next();

    private final InetSocketAddress ecscf = FreePorts.next();
    private final InetSocketAddress psap = FreePorts.next();
    private final InetSocketAddress admin = FreePorts.next();
    private final Path folder = Files.createTempDirectory("mayday-bench-");
    private final List<Child> children = new CopyOnWriteArrayList<>();
    private final Thread onInterrupt = new Thread(this::clear);

    private String sessionExpires = "";
    private boolean places;
    private int registersPerSecond;

    Testbed() throws IOException {
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /** The E-CSCF is to ask for session timers, and an emergency registration is to last as long. */
    void askForRefreshes(int seconds) {
        sessionExpires = Integer.toString(seconds);
    }

    void limitRegistrations(int perSecond) {
        registersPerSecond = perSecond;
    }

    /** Each cell is to be a place, which the PSAP gets by value. */
    void sendPlaces() {
        places = true;
    }

    Path newFolder() throws IOException {
        return Files.createTempDirectory(folder, "");
    }

    Child start(Path in, List<?> command) throws IOException {
        Child child = new Child(in, command);
        children.add(child);
        return child;
    }

    /** One of the benchmark's scenarios or configurations, as a file. */
    Path resource(String name) throws IOException {
        try (InputStream content = Objects.requireNonNull(Testbed.class.getResourceAsStream(name))) {
            String text = new String(content.readAllBytes(), UTF_8)
                    .replace("@PCSCF@", Integer.toString(pcscf.getPort()))
                    .replace("@ECSCF@", Integer.toString(ecscf.getPort()))
                    .replace("@PSAP@", Integer.toString(psap.getPort()));
            return Files.writeString(newFolder().resolve(name), text);
        }
    }

    void startPsap(Object... options) throws IOException, InterruptedException {
        List<Object> command = Calls.sipp(resource("psap.xml"), psap);
        command.addAll(List.of(options));
        start(newFolder(), command).awaitReady(() -> isBound(psap));
    }

    Child startKamailio(boolean oneHop) throws IOException, InterruptedException {
        List<Object> command =
                new ArrayList<>(List.of("kamailio", "-DD", "-E", "-m", 2048, "-x", "tlsf", "-Y", folder));
        command.addAll(List.of("-f", resource("kamailio.cfg"), "-A", oneHop ? "ONE_HOP" : "TWO_HOPS"));
        Child kamailio = start(folder, command);
        kamailio.awaitReady(() -> isBound(ecscf));
        return kamailio;
    }

    /** Runs a node in a JVM of its own, with the options of this one. */
    Child startMayday(int cells, int subscribers) throws IOException, InterruptedException {
        return startMayday(settings(cells, subscribers));
    }

    Child startMayday(NodeSettings settings) throws IOException, InterruptedException {
        Path file = folder.resolve("mayday.properties");
        settings.write(file);
        List<Object> command = new ArrayList<>(List.of(javaTool("java")));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), "org.mayday.ops.Main"));
        command.addAll(List.of("run", "--config", file));
        Child node = start(folder, command);
        node.awaitReady(this::isHealthy);
        return node;
    }

    /** Runs a node on a copy of the installation's configuration. */
    Child startRestcomm(Path home, NodeSettings settings) throws IOException, InterruptedException {
        Path base = newFolder();
        Path file = base.resolve("mayday.properties");
        settings.write(file);
        start(base, List.of("cp", "-R", home.toAbsolutePath().resolve("standalone/configuration"), base))
                .awaitSuccess();
        Path deployments = Files.createDirectory(base.resolve("deployments"));
        Files.copy(Units.core(), deployments.resolve("mayday-core.jar"));
        Files.copy(Units.services(), deployments.resolve("mayday-services.jar"));
        Path script = home.toAbsolutePath().resolve("bin/standalone.sh");
        Child server = start(
                base, List.of("env", "JBOSS_BASE_DIR=" + base, script, "-b", "127.0.0.1", "-Dmayday.config=" + file));
        server.awaitReady(this::isHealthy);
        return server;
    }

    /** In bytes: what a full collection leaves. */
    long liveHeap(Child node) throws IOException, InterruptedException {
        Child histogram = start(newFolder(), List.of(javaTool("jcmd"), node.pid(), "GC.class_histogram"));
        histogram.awaitEnd();
        Matcher total = Pattern.compile("(?m)^Total +\\d+ +(\\d+)").matcher(histogram.output());
        if (!total.find()) {
            throw histogram.failure();
        }
        return Long.parseLong(total.group(1));
    }

    static Path javaTool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name);
    }

    /** The scenarios call from cell 1. The limits on rates are off unless asked for, so that the node itself is measured. */
    NodeSettings settings(int cells, int subscribers) throws IOException {
        Path tables = newFolder();
        table(tables, "network", "homePlmns,domain,trustedPeers", Stream.of("default,001-01," + DOMAIN + ",127.0.0.1"));
        table(tables, "pcscf", "callsPerSecondPerAddress", Stream.of("default,0"));
        table(tables, "ecscf", "sessionExpires", Stream.of("default," + sessionExpires));
        table(
                tables,
                "scscf",
                "registersPerSecond,emergencyExpires",
                Stream.of("default," + registersPerSecond + "," + sessionExpires));
        String desk = "desk,sip:" + IpLiteral.withPort(psap) + ";transport=udp," + (places ? "value" : "");
        table(tables, "psaps", "uri,location", Stream.of(desk));
        Stream<String> halls = IntStream.rangeClosed(1, places ? cells : 0)
                .mapToObj(cell -> "cell-" + cell + ",ecgi,001-01-" + cell + ",48.1,11.6,40,Hall " + cell);
        table(tables, "places", "match,value,lat,lon,radius,label", halls);
        Stream<String> byCell = IntStream.rangeClosed(1, cells)
                .mapToObj(cell -> "cell-" + cell + ",urn:service:sos,ecgi,001-01-" + cell + ",desk");
        Stream<String> routes = Stream.concat(Stream.of("all,urn:service:sos,default,,desk"), byCell);
        table(tables, "routes", "service,match,value,psaps", routes);
        Stream<String> users = IntStream.range(0, subscribers).mapToObj(Registrants::subscriberRow);
        table(tables, "subscribers", "publicIds,auth,password", users);
        return NodeSettings.of(Map.of(
                "pcscf.listen", IpLiteral.withPort(pcscf),
                "ecscf.listen", IpLiteral.withPort(ecscf),
                "scscf.listen", subscribers == 0 ? "off" : IpLiteral.withPort(FreePorts.next()),
                "admin.listen", IpLiteral.withPort(admin),
                "ipsec.port", "off",
                "profiles.dir", tables.toString(),
                "data.dir", folder.resolve("data").toString()));
    }

    private static void table(Path tables, String name, String columns, Stream<String> rows) throws IOException {
        Files.write(
                tables.resolve(name + ".csv"),
                Stream.concat(Stream.of("name," + columns), rows).toList());
    }

    boolean isHealthy() {
        return HealthProbe.isHealthy(admin);
    }

    /** It reads the kernel's list, since binding would race. */
    private static boolean isBound(InetSocketAddress address) throws IOException {
        return Files.readString(Path.of("/proc/net/udp")).contains(String.format(":%04X ", address.getPort()));
    }

    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(onInterrupt);
        clear();
    }

    private void clear() {
        children.forEach(Child::close);
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
