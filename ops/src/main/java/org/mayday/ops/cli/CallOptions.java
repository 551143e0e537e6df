package org.mayday.ops.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.mayday.ims.Imei;
import org.mayday.ims.Imsi;
import org.mayday.ims.Position;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.auth.Milenage;
import org.mayday.ims.auth.Usim;
import org.mayday.ims.secagree.Cipher;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Transport;
import org.mayday.ops.lab.TlsContexts;
import org.mayday.ops.lab.handset.CallPlan;
import org.mayday.ops.lab.handset.HandsetUser;
import org.mayday.ops.lab.media.Sound;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options of {@code mayday call}, and the plan that they make. */
final class CallOptions {
    private static final Pattern CELL = Pattern.compile("(\\d{3})-(\\d{2,3})-(\\d{1,9}|0x\\p{XDigit}{1,7})");
    private static final int LONGEST_MSD = 140;
    private static final long HIGHEST_ECI = (1 << 28) - 1;

    @Option(
            names = "--pcscf",
            required = true,
            paramLabel = "HOST[:PORT]",
            description = "The P-CSCF. There is no default.")
    String pcscf = "";

    @Option(names = "--tcp", description = "Uses TCP, not UDP.")
    boolean tcp;

    @Option(
            names = "--service",
            paramLabel = "URN",
            description = "A service URN, or digits to dial. Default: ${DEFAULT-VALUE}, which rings no real PSAP.")
    String service = "urn:service:test.sos";

    @Option(names = "--cell", paramLabel = "MCC-MNC-ECI", description = "The LTE cell.")
    String cell = "";

    @Option(names = "--tac", paramLabel = "N", description = "The cell's tracking area. Default: ${DEFAULT-VALUE}.")
    int trackingArea = 1;

    @Option(
            names = "--pani",
            paramLabel = "VALUE",
            description = "Any P-Access-Network-Info value, in place of --cell.")
    String accessNetwork = "";

    @Option(names = "--position", paramLabel = "LAT,LON", description = "A position, sent as PIDF-LO.")
    String position = "";

    @Option(names = "--location-uri", paramLabel = "URI", description = "A location by reference.")
    String locationUri = "";

    @Option(names = "--register", paramLabel = "KIND", description = "none (the default), emergency or normal.")
    String register = "none";

    @Option(
            names = "--imsi",
            paramLabel = "DIGITS",
            description = "The SIM's IMSI, from which the identities are derived.")
    String imsi = "";

    @Option(
            names = "--mnc-digits",
            paramLabel = "N",
            description = "The length of the IMSI's MNC: 2 (the default) or 3.")
    int mncDigits = 2;

    @Option(names = "--identity", paramLabel = "URI", description = "The public identity, in place of --imsi.")
    String identity = "";

    @Option(
            names = "--user",
            paramLabel = "NAME",
            description = "The private identity. Default: the public one without its scheme.")
    String user = "";

    @Option(names = "--imei", paramLabel = "DIGITS", description = "The handset's IMEI. Default: one of a test type.")
    String imei = "00101000000001";

    @Option(
            names = "--password",
            paramLabel = "TEXT",
            defaultValue = "${env:MAYDAY_PASSWORD:-}",
            description = "For digest; or MAYDAY_PASSWORD. Without it or --k, GIBA is used.")
    String password = "";

    @Option(
            names = "--k",
            paramLabel = "HEX",
            defaultValue = "${env:MAYDAY_K:-}",
            description = "For AKA; or MAYDAY_K.")
    String k = "";

    @Option(
            names = "--opc",
            paramLabel = "HEX",
            defaultValue = "${env:MAYDAY_OPC:-}",
            description = "For AKA; or MAYDAY_OPC.")
    String opc = "";

    @Option(
            names = "--security",
            paramLabel = "KIND",
            description = "none (the default), ipsec, ipsec-null (no encryption) or tls. IPsec needs AKA and root.")
    String security = "none";

    @Option(
            names = "--tls-port",
            paramLabel = "PORT",
            description = "The P-CSCF's TLS port. Default: ${DEFAULT-VALUE}.")
    int tlsPort = Transport.TLS.defaultPort();

    @Option(
            names = "--trust",
            paramLabel = "FILE",
            description = "PEM certificates that may vouch for the P-CSCF. Default: the JVM's.")
    String trust = "";

    @Option(
            names = "--sqn",
            paramLabel = "N",
            description = "The highest sequence number that the SIM has seen. Default: ${DEFAULT-VALUE}.")
    long sqn;

    @Option(
            names = "--hold",
            paramLabel = "SECONDS",
            description = "How long to stay in the call. Default: until sound is heard, 3 s at most.")
    int holdSeconds;

    @Option(names = "--play", paramLabel = "FILE", description = "A WAV file to play to its end. Default: a tone.")
    String play = "";

    @Option(names = "--no-sound", description = "Sends no audio, and expects none.")
    boolean silent;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long to wait for each final response. Default: ${DEFAULT-VALUE}.")
    int timeoutSeconds = 32;

    @Option(names = "--no-keep-alive", description = "Offers and sends no keep-alives.")
    boolean noKeepAlive;

    @Option(
            names = "--await-callback",
            paramLabel = "SECONDS",
            description = "How long to wait for a callback after the call, and answer it.")
    int callbackSeconds;

    @Option(
            names = "--msd",
            paramLabel = "FILE",
            description = "An eCall's minimum set of data, as encoded by EN 15722. Needs an eCall --service.")
    String msd = "";

    CallPlan plan(CommandLine command) {
        try {
            CallPlan.Within within = within();
            Optional<HandsetUser> subscriber = subscriber();
            require(within == CallPlan.Within.NONE || subscriber.isPresent(), "--register needs --imsi or --identity");
            require(
                    holdSeconds >= 0 && timeoutSeconds > 0,
                    "--hold cannot be negative, and --timeout must be positive");
            require(!silent || play.isEmpty(), "give --play or --no-sound, not both");
            Optional<Sound> file = given(play).map(CallOptions::read);
            return new CallPlan(
                    address(),
                    tcp ? Transport.TCP : Transport.UDP,
                    security(within),
                    valid(Imei.parse(imei), "--imei takes 14 to 16 digits"),
                    within,
                    subscriber,
                    target(),
                    location(),
                    silent ? Optional.empty() : Optional.of(file.orElseGet(() -> Sound.tone(CallPlan.TONE_HERTZ))),
                    holdSeconds > 0
                            ? Duration.ofSeconds(holdSeconds)
                            : file.map(Sound::length).orElse(Duration.ZERO),
                    Duration.ofSeconds(timeoutSeconds),
                    new CallPlan.Extras(
                            !noKeepAlive,
                            Duration.ofSeconds(Math.max(callbackSeconds, 0)),
                            given(msd).map(this::vehicleData)));
        } catch (IllegalArgumentException bad) {
            throw new ParameterException(command, bad.getMessage());
        }
    }

    private static Sound read(String file) {
        require(Files.isReadable(Path.of(file)), "--play: there is no readable file " + file);
        try {
            Sound sound = Sound.read(Path.of(file));
            require(!sound.length().isZero(), "--play: " + file + " holds no audio");
            return sound;
        } catch (IOException unreadable) {
            throw new IllegalArgumentException(
                    "--play: cannot read " + file + ": " + unreadable.getMessage(), unreadable);
        }
    }

    private String vehicleData(String file) {
        require(target().contains(".ecall"), "--msd needs a --service such as urn:service:test.sos.ecall");
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            byte[] data = in.readNBytes(LONGEST_MSD + 1);
            require(
                    data.length > 0 && data.length <= LONGEST_MSD,
                    "--msd: " + file + " must hold 1 to " + LONGEST_MSD + " octets");
            return new String(data, ISO_8859_1);
        } catch (IOException unreadable) {
            throw new IllegalArgumentException("--msd: there is no readable file " + file, unreadable);
        }
    }

    private InetSocketAddress address() {
        HostPort given = valid(HostPort.parse(pcscf), "--pcscf takes a host with an optional port");
        try {
            return new InetSocketAddress(InetAddress.getAllByName(given.host())[0], given.portOr(5060));
        } catch (UnknownHostException unknown) {
            throw new IllegalArgumentException("--pcscf: there is no host " + given.host(), unknown);
        }
    }

    private CallPlan.Security security(CallPlan.Within within) {
        require(security.equals("none") || within != CallPlan.Within.NONE, "--security needs --register");
        require(!security.startsWith("ipsec") || !k.isEmpty(), "IPsec needs --k and --opc");
        return switch (security) {
            case "none" -> new CallPlan.Plain();
            case "ipsec" -> new CallPlan.Esp(Cipher.AES_CBC);
            case "ipsec-null" -> new CallPlan.Esp(Cipher.NULL);
            case "tls" -> new CallPlan.Tls(new InetSocketAddress(address().getAddress(), tlsPort), tlsContext());
            default -> throw new IllegalArgumentException("--security takes none, ipsec, ipsec-null or tls");
        };
    }

    private SSLContext tlsContext() {
        try {
            return trust.isEmpty() ? SSLContext.getDefault() : TlsContexts.trusting(Files.readAllBytes(Path.of(trust)));
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalArgumentException("--trust: " + trust + " is no readable file of PEM certificates", e);
        }
    }

    private CallPlan.Within within() {
        Optional<CallPlan.Within> kind = Stream.of(CallPlan.Within.values())
                .filter(each -> each.name().equalsIgnoreCase(register))
                .findFirst();
        return valid(kind, "--register takes none, emergency or normal");
    }

    private String target() {
        // TS 22.101 10.1.1: a handset knows these two, and calls the URN. With tel: it acts as one that does not.
        if (service.matches("112|911")) {
            return ServiceUrn.SOS.toString();
        }
        if (service.matches("(tel:)?\\d+")) {
            return "tel:" + service.replace("tel:", "");
        }
        return valid(ServiceUrn.parse(service), "--service takes a URN such as urn:service:sos, or digits")
                .toString();
    }

    private CallPlan.Location location() {
        require(cell.isEmpty() || accessNetwork.isEmpty(), "give --cell or --pani, not both");
        require(locationUri.isEmpty() || NameAddress.isUri(locationUri), "--location-uri takes a URI");
        Optional<Position> point = given(position)
                .map(text -> valid(
                        Position.parse(text.replace(',', ' ')),
                        "--position takes latitude and longitude in degrees, such as 48.1,11.6"));
        return new CallPlan.Location(
                given(cell).map(this::lteCell).or(() -> given(accessNetwork)), point, given(locationUri));
    }

    private String lteCell(String text) {
        Matcher parts = CELL.matcher(text);
        require(parts.matches(), "--cell takes MCC-MNC-ECI, such as 001-01-105217");
        long eci = parts.group(3).startsWith("0x") ? Long.decode(parts.group(3)) : Long.parseLong(parts.group(3));
        require(eci <= HIGHEST_ECI, "--cell: an ECI has 28 bits");
        require(trackingArea >= 0 && trackingArea <= 0xFFFF, "--tac takes a number from 0 to 65535");
        return String.format(
                "3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=%s%s%04X%07X", parts.group(1), parts.group(2), trackingArea, eci);
    }

    private Optional<HandsetUser> subscriber() {
        if (!identity.isEmpty()) {
            SipUri uri = valid(
                    SipUri.parse(identity).filter(any -> NameAddress.isUri(identity)), "--identity takes a SIP URI");
            String domain = uri.hostPort().host();
            return Optional.of(
                    new HandsetUser(domain, given(user).orElse(uri.user() + "@" + domain), identity, secret()));
        }
        require(mncDigits == 2 || mncDigits == 3, "--mnc-digits takes 2 or 3");
        return given(imsi)
                .map(digits -> valid(Imsi.parse(digits), "--imsi takes up to 15 digits"))
                .map(sim -> HandsetUser.of(sim, sim.readings().get(mncDigits - 2), secret()));
    }

    private HandsetUser.Secret secret() {
        if (k.isEmpty() && opc.isEmpty()) {
            return password.isEmpty() ? new HandsetUser.None() : new HandsetUser.Password(password);
        }
        require(
                k.matches("\\p{XDigit}{32}") && opc.matches("\\p{XDigit}{32}"),
                "--k and --opc take 32 hex digits each");
        return new HandsetUser.Aka(new Usim(Milenage.ofHex(k, opc), sqn));
    }

    private static Optional<String> given(String text) {
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }

    private static <T> T valid(Optional<T> value, String otherwise) {
        return value.orElseThrow(() -> new IllegalArgumentException(otherwise));
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
