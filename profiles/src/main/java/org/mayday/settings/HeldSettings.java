package org.mayday.settings;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Optional;
import org.mayday.ims.IpLiteral;

/** The settings of the node's own location server. */
public final class HeldSettings {
    private final Optional<InetSocketAddress> listen;
    private final Optional<String> url;
    private final Optional<Path> certificate;
    private final Optional<Path> key;
    private final Optional<Path> trust;

    HeldSettings(SettingValues values) {
        listen = values.one(
                "held.listen", SettingValues::ipAndPort, "an IP address with a port, such as 192.0.2.1:8443");
        certificate = values.one("held.certificate", SettingValues::path, "a path");
        key = values.one("held.key", SettingValues::path, "a path");
        trust = values.one("held.trust", SettingValues::path, "a path");
        Optional<String> given = values.one(
                "held.url",
                text -> Optional.of(text).filter(any -> text.matches("https?://[\\w.:\\[\\]-]+(/[\\w.~/-]*)?")),
                "a URL such as https://lis.example/location/");
        if (certificate.isPresent() != key.isPresent() || (trust.isPresent() && !key.isPresent())) {
            throw new InvalidSettingException(
                    "settings held.certificate and held.key: HTTPS needs both, and held.trust needs HTTPS");
        }
        if (!given.isPresent()
                && listen.filter(address -> address.getAddress().isAnyLocalAddress())
                        .isPresent()) {
            throw new InvalidSettingException(
                    "setting held.url: needed, since held.listen is no address that a PSAP could ask");
        }
        String scheme = key.isPresent() ? "https://" : "http://";
        url = (given.isPresent() ? given : listen.map(address -> scheme + IpLiteral.withPort(address)))
                .map(text -> text.endsWith("/") ? text : text + '/');
    }

    public Optional<InetSocketAddress> listen() {
        return listen;
    }

    /** What each location URI begins with. It ends with a slash. Without one, the node gives out no references. */
    public Optional<String> url() {
        return url;
    }

    /** The PEM file of a certificate chain. With one, the listener speaks HTTPS alone. */
    public Optional<Path> certificate() {
        return certificate;
    }

    public Optional<Path> key() {
        return key;
    }

    /** The PEM file of the authorities whose client certificates are taken. With one, a client must show a certificate. */
    public Optional<Path> trust() {
        return trust;
    }
}
