package org.mayday.settings;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.TreeMap;
import org.mayday.ims.Role;
import org.mayday.profiles.csv.TextFile;

/** What a node needs in order to start. All else is in the profile tables. */
public final class NodeSettings {
    /** The system property that names the settings file. */
    public static final String PROPERTY = "mayday.config";

    private static final String ADDRESS = "an IP address with a port, such as 127.0.0.1:5060 or [::1]:5060";
    private static final String PEER = "a peer such as pcrf.example@127.0.0.1:3868 or pcrf.example@127.0.0.1:5868;tls";
    private static final int IPSEC_OFFSET = 1000;
    private static final String NAME = "a domain name";

    private final Map<String, String> texts;
    private final Map<Role, List<InetSocketAddress>> listen = new EnumMap<>(Role.class);
    private final Map<Role, InetSocketAddress> advertise = new EnumMap<>(Role.class);
    private final Map<Role, List<InetSocketAddress>> tlsListen = new EnumMap<>(Role.class);
    private final Map<Role, InetSocketAddress> sharedNames = new EnumMap<>(Role.class);
    private final InetSocketAddress adminListen;
    private final Optional<String> adminToken;
    private final List<DiameterPeer> rxPeers;
    private final Optional<String> rxRealm;
    private final List<DiameterPeer> cxPeers;
    private final Optional<String> cxRealm;
    private final List<DiameterPeer> e2Peers;
    private final Optional<String> diameterHost;
    private final Optional<String> diameterRealm;
    private final Duration diameterWatchdog;
    private final Path dataDir;
    private final Optional<Path> profilesDir;
    private final List<InetSocketAddress> dnsServers;
    private final Duration probeInterval;
    private final Optional<Integer> maxConnections;
    private final Optional<Path> tlsTrust;
    private final Optional<Path> tlsCertificate;
    private final Optional<Path> tlsKey;
    private final OptionalInt ipsecPort;
    private final List<String> mediaSecurity;
    private final StoreUrl storeUrl;
    private final List<InetSocketAddress> balancers;
    private final OperationsSettings operations;
    private final MediaSettings media;
    private final CoreSettings core;
    private final HeldSettings held;

    private NodeSettings(Map<String, String> given) {
        texts = Collections.unmodifiableMap(new TreeMap<>(given));
        SettingValues values = new SettingValues(texts);
        readRole(values, Role.PCSCF, "127.0.0.1:5060");
        readRole(values, Role.ECSCF, "127.0.0.1:5062");
        readRole(values, Role.SCSCF, "127.0.0.1:5064");
        adminListen = values.one("admin.listen", SettingValues::ipAndPort, ADDRESS)
                .orElse(SettingValues.ipAndPort("127.0.0.1:8080").get());
        adminToken = values.secret("admin.token", "[!-~]+", "printable ASCII without spaces");
        rxPeers = values.list("rx.peers", "", SettingValues::peer, PEER);
        rxRealm = values.one("rx.realm", SettingValues::hostName, NAME);
        cxPeers = values.list("cx.peers", "", SettingValues::peer, PEER);
        cxRealm = values.one("cx.realm", SettingValues::hostName, NAME);
        e2Peers = values.list("e2.peers", "", SettingValues::peer, PEER);
        diameterHost = values.one("diameter.host", SettingValues::hostName, NAME);
        diameterRealm = values.one("diameter.realm", SettingValues::hostName, NAME);
        diameterWatchdog = values.one(
                        "diameter.watchdogSeconds", SettingValues::seconds, "a number of seconds from 1 to 9999")
                .orElse(Duration.ofSeconds(6));
        probeInterval = values.one("sip.probeSeconds", SettingValues::seconds, "a number of seconds from 1 to 9999")
                .orElse(Duration.ofSeconds(10));
        maxConnections = values.one("sip.maxConnections", SettingValues::connections, "a number from 64 to 9999999");
        tlsTrust = values.one("tls.trust", SettingValues::path, "a path");
        tlsCertificate = values.one("tls.certificate", SettingValues::path, "a path");
        tlsKey = values.one("tls.key", SettingValues::path, "a path");
        boolean listensOnTls = tlsListen.values().stream().anyMatch(addresses -> !addresses.isEmpty());
        if (tlsCertificate.isPresent() != tlsKey.isPresent() || (listensOnTls && !tlsKey.isPresent())) {
            throw new InvalidSettingException("settings tls.certificate and tls.key: TLS needs both");
        }
        ipsecPort = readIpsecPort(values, listen.getOrDefault(Role.PCSCF, Collections.emptyList()));
        mediaSecurity = values.list("pcscf.mediasec", "", SettingValues::hostName, "a mechanism such as sdes-srtp");
        dataDir = values.one("data.dir", SettingValues::path, "a path")
                .orElse(Paths.get("mayday-data").toAbsolutePath());
        profilesDir = values.one("profiles.dir", SettingValues::path, "a path");
        dnsServers = values.list(
                "dns.servers", "", SettingValues::ipAndPort, "an IP address with a port, such as 127.0.0.1:53");
        storeUrl = StoreUrl.parse(values.text("store.url").orElseGet(() -> h2Url(dataDir)));
        balancers = values.list("sip.balancers", "", SettingValues::ipAndPort, ADDRESS);
        operations = new OperationsSettings(values);
        media = new MediaSettings(values);
        core = new CoreSettings(values);
        held = new HeldSettings(values);
        values.refuseOtherKeys();
    }

    /**
     * Checks the settings.
     *
     * @throws InvalidSettingException for an unknown key or a bad value, as do all the other ways to make settings
     */
    public static NodeSettings of(Map<String, String> values) {
        return new NodeSettings(values);
    }

    /** Reads a properties file. */
    public static NodeSettings read(Path file) {
        Properties properties = new Properties();
        try (Reader text = new TextFile(Files.readAllBytes(file)).open()) {
            properties.load(text);
        } catch (NoSuchFileException missing) {
            throw new InvalidSettingException("the settings file " + file + " does not exist");
        } catch (IOException | IllegalArgumentException unreadable) {
            throw new InvalidSettingException(
                    "the settings file " + file + " cannot be read: " + unreadable.getMessage());
        }
        Map<String, String> values = new HashMap<>();
        properties.stringPropertyNames().forEach(key -> values.put(key, properties.getProperty(key)));
        return of(values);
    }

    /** Reads the file that {@link #PROPERTY} names; without the property, every setting has its default. */
    public static NodeSettings fromSystemProperty() {
        String file = System.getProperty(PROPERTY);
        return file == null ? of(Collections.emptyMap()) : read(Paths.get(file));
    }

    /** These settings with some keys set anew. */
    public NodeSettings with(Map<String, String> overrides) {
        Map<String, String> values = new HashMap<>(texts);
        values.putAll(overrides);
        return of(values);
    }

    /** Writes the keys that were given, to a file that only its owner can read. */
    public void write(Path file) throws IOException {
        Properties properties = new Properties();
        texts.forEach(properties::setProperty);
        StringWriter text = new StringWriter();
        properties.store(text, "Mayday node settings");
        PrivateFiles.write(file, text.toString());
    }

    /** The UDP and TCP addresses of a role; none if it is off. */
    public List<InetSocketAddress> listen(Role role) {
        return listen.getOrDefault(role, Collections.emptyList());
    }

    /**
     * The address that a role names itself by, if not the one it listens on. It is unresolved, with IPv6 in brackets,
     * and has the port of the first listening address unless it was given its own.
     */
    public Optional<InetSocketAddress> advertise(Role role) {
        return Optional.ofNullable(advertise.get(role));
    }

    public InetSocketAddress adminListen() {
        return adminListen;
    }

    /** Without one, the node makes a token and keeps it in {@link #adminTokenFile}. */
    public Optional<String> adminToken() {
        return adminToken;
    }

    public OperationsSettings operations() {
        return operations;
    }

    public CoreSettings core() {
        return core;
    }

    public MediaSettings media() {
        return media;
    }

    public HeldSettings held() {
        return held;
    }

    public Path adminTokenFile() {
        return dataDir.resolve("admin.token");
    }

    /** In order of preference. */
    public List<DiameterPeer> rxPeers() {
        return rxPeers;
    }

    /** Without one, requests go to the realm that the PCRF names as its own. */
    public Optional<String> rxRealm() {
        return rxRealm;
    }

    public List<DiameterPeer> cxPeers() {
        return cxPeers;
    }

    public Optional<String> cxRealm() {
        return cxRealm;
    }

    public List<DiameterPeer> e2Peers() {
        return e2Peers;
    }

    public String diameterHost(String networkDomain) {
        return diameterHost.orElse("mayday." + diameterRealm(networkDomain));
    }

    public String diameterRealm(String networkDomain) {
        return diameterRealm.orElse(networkDomain);
    }

    /** How long a Diameter peer may be silent before it is asked, and again before it is given up (RFC 3539). */
    public Duration diameterWatchdog() {
        return diameterWatchdog;
    }

    /** The pause between two rounds of OPTIONS to the next hops. */
    public Duration probeInterval() {
        return probeInterval;
    }

    /** A PEM file of the authorities that may vouch for a server; without one, the JVM's are trusted. */
    public Optional<Path> tlsTrust() {
        return tlsTrust;
    }

    /** The TLS addresses of a role. */
    public List<InetSocketAddress> tlsListen(Role role) {
        return tlsListen.getOrDefault(role, Collections.emptyList());
    }

    /** The node's certificate chain, as a PEM file. */
    public Optional<Path> tlsCertificate() {
        return tlsCertificate;
    }

    public Optional<Path> tlsKey() {
        return tlsKey;
    }

    /** The P-CSCF's protected server port, which its protected client ports follow; none if IPsec is off. */
    public OptionalInt ipsecPort() {
        return ipsecPort;
    }

    /** The media plane security mechanisms that the P-CSCF tells handsets it has. */
    public List<String> mediaSecurity() {
        return mediaSecurity;
    }

    public Path dataDir() {
        return dataDir;
    }

    /** The folder of {@code <table>.csv} files that fill empty tables. */
    public Optional<Path> profilesDir() {
        return profilesDir;
    }

    /** With none, the system's are used. */
    public List<InetSocketAddress> dnsServers() {
        return dnsServers;
    }

    /** The name that leads to a role on any node. It is unresolved, and has the port 0 if it was given none. */
    public Optional<InetSocketAddress> sharedName(Role role) {
        return Optional.ofNullable(sharedNames.get(role));
    }

    /** The addresses from which SIP balancers send. */
    public List<InetSocketAddress> balancers() {
        return balancers;
    }

    public StoreUrl storeUrl() {
        return storeUrl;
    }

    private void readRole(SettingValues values, Role role, String byDefault) {
        String prefix = role.name().toLowerCase(Locale.ROOT);
        boolean off =
                values.text(prefix + ".listen").filter("off"::equalsIgnoreCase).isPresent();
        Optional<InetSocketAddress> name =
                values.one(prefix + ".advertise", SettingValues::hostAndPort, "a host with an optional port");
        Optional<InetSocketAddress> shared =
                values.one(prefix + ".sharedName", SettingValues::hostAndPort, "a host with an optional port");
        if (shared.filter(sharedNames::containsValue).isPresent()) {
            throw new InvalidSettingException("setting " + prefix + ".sharedName: another role has that name and port");
        }
        shared.ifPresent(host -> sharedNames.put(role, host));
        List<InetSocketAddress> secure = values.list(prefix + ".tlsListen", "", SettingValues::ipAndPort, ADDRESS);
        if (!off) {
            tlsListen.put(role, secure);
            List<InetSocketAddress> addresses =
                    values.list(prefix + ".listen", byDefault, SettingValues::ipAndPort, ADDRESS + ", or off");
            listen.put(role, addresses);
            name.ifPresent(host -> {
                int port = host.getPort() == 0 ? addresses.get(0).getPort() : host.getPort();
                advertise.put(role, InetSocketAddress.createUnresolved(host.getHostString(), port));
            });
        }
    }

    private static OptionalInt readIpsecPort(SettingValues values, List<InetSocketAddress> pcscf) {
        if (values.text("ipsec.port").filter("off"::equalsIgnoreCase).isPresent() || pcscf.isEmpty()) {
            return OptionalInt.empty();
        }
        int port = values.one("ipsec.port", SettingValues::firstOfPorts, "a port up to 65500, or off")
                .orElse(pcscf.get(0).getPort() + IPSEC_OFFSET);
        return port <= SettingValues.HIGHEST_FIRST_PORT ? OptionalInt.of(port) : OptionalInt.empty();
    }

    private static String h2Url(Path dataDir) {
        if (dataDir.toString().contains(";")) {
            throw new InvalidSettingException(
                    "setting data.dir: H2 cannot keep its file under a path with a semicolon");
        }
        // Without WRITE_DELAY=0, H2 acknowledges a commit up to half a second before it writes it.
        // Its cache would grow with the heap, though the node has all in memory already.
        return "jdbc:h2:file:" + dataDir.resolve("mayday")
                + ";WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;CACHE_SIZE=1024;COMPRESS=TRUE";
    }

    /** The most TCP and TLS connections for SIP. Empty leaves it to the size of the heap. */
    public Optional<Integer> maxConnections() {
        return maxConnections;
    }
}
