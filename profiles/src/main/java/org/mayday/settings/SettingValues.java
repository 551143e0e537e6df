package org.mayday.settings;

import java.net.InetSocketAddress;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mayday.ims.IpLiteral;

/** The texts of the settings, read by type. It notes the keys asked for, so that any other is known to be a mistake. */
final class SettingValues {
    static final int HIGHEST_FIRST_PORT = 65_500;

    private static final int FEWEST_CONNECTIONS = 64;
    private static final String HOST = "[A-Za-z0-9][A-Za-z0-9._-]*";
    private static final Pattern HOST_AND_PORT = Pattern.compile("(" + HOST + "|\\[[^\\]]+\\])(?::(\\d{1,5}))?");
    private static final Pattern PEER = Pattern.compile("(" + HOST + ")@(.*?)(;tls)?");

    private final Map<String, String> texts;
    private final Set<String> known = new TreeSet<>();

    SettingValues(Map<String, String> texts) {
        this.texts = texts;
    }

    <T> Optional<T> one(String key, Function<String, Optional<T>> parser, String expected) {
        return text(key).map(text -> parse(key, text, parser, expected));
    }

    <T> List<T> list(String key, String byDefault, Function<String, Optional<T>> parser, String expected) {
        List<T> values = new ArrayList<>();
        for (String word : text(key).orElse(byDefault).split("\\s+", -1)) {
            if (!word.isEmpty()) {
                values.add(parse(key, word, parser, expected));
            }
        }
        return Collections.unmodifiableList(values);
    }

    Optional<String> secret(String key, String regex, String expected) {
        Optional<String> text = text(key);
        if (text.isPresent() && !text.get().matches(regex)) {
            throw new InvalidSettingException("setting " + key + ": expected " + expected);
        }
        return text;
    }

    Optional<String> text(String key) {
        known.add(key);
        return Optional.ofNullable(texts.get(key)).map(String::trim).filter(text -> !text.isEmpty());
    }

    void refuseOtherKeys() {
        for (String key : texts.keySet()) {
            if (!known.contains(key)) {
                throw new InvalidSettingException(
                        "unknown setting " + key + "; the settings are " + String.join(", ", known));
            }
        }
    }

    /** A port that leaves room for a few after it. */
    static Optional<Integer> firstOfPorts(String text) {
        return Optional.of(text)
                .filter(digits -> digits.matches("[1-9]\\d{0,4}"))
                .map(Integer::valueOf)
                .filter(port -> port <= HIGHEST_FIRST_PORT);
    }

    static Optional<Integer> connections(String text) {
        return Optional.of(text)
                .filter(digits -> digits.matches("[1-9]\\d{0,6}"))
                .map(Integer::valueOf)
                .filter(count -> count >= FEWEST_CONNECTIONS);
    }

    static Optional<String> hostName(String text) {
        return text.matches(HOST) ? Optional.of(text) : Optional.empty();
    }

    /** Reads {@code host[:port]} without resolving it; the port is 0 if it is left out. */
    static Optional<InetSocketAddress> hostAndPort(String text) {
        Matcher parts = HOST_AND_PORT.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String host = parts.group(1);
        int port = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2));
        boolean validPort = parts.group(2) == null || (port >= 1 && port <= 65_535);
        boolean validHost = !host.startsWith("[") || IpLiteral.parse(host).isPresent();
        return validPort && validHost ? Optional.of(InetSocketAddress.createUnresolved(host, port)) : Optional.empty();
    }

    static Optional<InetSocketAddress> ipAndPort(String text) {
        return hostAndPort(text)
                .filter(address -> address.getPort() != 0)
                .flatMap(address -> IpLiteral.parse(address.getHostString())
                        .map(ip -> new InetSocketAddress(ip, address.getPort())));
    }

    static Optional<DiameterPeer> peer(String text) {
        Matcher parts = PEER.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return ipAndPort(parts.group(2))
                .map(address -> new DiameterPeer(parts.group(1), address, parts.group(3) != null));
    }

    static Optional<Path> path(String text) {
        try {
            return Optional.of(Paths.get(text).toAbsolutePath().normalize());
        } catch (InvalidPathException malformed) {
            return Optional.empty();
        }
    }

    static Optional<Duration> seconds(String text) {
        return text.matches("[1-9]\\d{0,3}") ? Optional.of(Duration.ofSeconds(Long.parseLong(text))) : Optional.empty();
    }

    private static <T> T parse(String key, String text, Function<String, Optional<T>> parser, String expected) {
        return parser.apply(text)
                .orElseThrow(
                        () -> new InvalidSettingException("setting " + key + ": '" + text + "' is not " + expected));
    }
}
