package org.mayday.settings;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The settings of N5, of Open5GS's info API, and of the fallback behind an HSS. */
public final class CoreSettings {
    private static final String URL = "a base URL such as http://127.0.0.1:7777";
    private static final Pattern BASE_URL =
            Pattern.compile("(https?://(?:[A-Za-z0-9.-]+|\\[[0-9A-Fa-f:.]+\\])(?::([1-9]\\d{0,4}))?(?:/[\\w.~-]+)*)/?");
    private static final int HIGHEST_PORT = 65_535;

    private final List<String> smfs;
    private final List<String> mmes;
    private final List<String> amfs;
    private final List<String> pcfs;
    private final Optional<String> bsf;
    private final Optional<InetSocketAddress> n5Listen;
    private final boolean cxFallback;

    CoreSettings(SettingValues values) {
        smfs = urls(values, "open5gs.smf");
        mmes = urls(values, "open5gs.mme");
        amfs = urls(values, "open5gs.amf");
        if (smfs.isEmpty() && !(mmes.isEmpty() && amfs.isEmpty())) {
            throw new InvalidSettingException(
                    "settings open5gs.mme and open5gs.amf need open5gs.smf, which knows whose an address is");
        }
        pcfs = urls(values, "n5.pcfs");
        values.secret("n5.bsf", "[^@]*", "a URL without a user or password");
        bsf = values.one("n5.bsf", CoreSettings::baseUrl, URL);
        n5Listen = values.one(
                "n5.listen",
                text -> SettingValues.ipAndPort(text)
                        .filter(address -> !address.getAddress().isAnyLocalAddress()),
                "an IP address that the PCF can reach, with a port, such as 127.0.0.1:7780");
        cxFallback =
                values.one("cx.fallback", CoreSettings::flag, "true or false").orElse(false);
    }

    /** Base URLs, none with a slash at its end. */
    public List<String> smfs() {
        return smfs;
    }

    public List<String> mmes() {
        return mmes;
    }

    public List<String> amfs() {
        return amfs;
    }

    /** In order of preference. */
    public List<String> pcfs() {
        return pcfs;
    }

    public Optional<String> bsf() {
        return bsf;
    }

    public boolean hasPcfOrInfoApi() {
        return !pcfs.isEmpty() || bsf.isPresent() || !smfs.isEmpty();
    }

    public Optional<InetSocketAddress> n5Listen() {
        return n5Listen;
    }

    /** Whether an identity that the HSS does not know is looked up in {@code subscribers}. */
    public boolean cxFallback() {
        return cxFallback;
    }

    /** Without its last slash; empty unless it is an HTTP URL with no more than a path. */
    public static Optional<String> baseUrl(String text) {
        Matcher parts = BASE_URL.matcher(text);
        boolean valid = parts.matches() && (parts.group(2) == null || Integer.parseInt(parts.group(2)) <= HIGHEST_PORT);
        return valid ? Optional.of(parts.group(1)) : Optional.empty();
    }

    /** A URL with a password is refused without being shown. */
    private static List<String> urls(SettingValues values, String key) {
        values.secret(key, "[^@]*", "URLs without a user or password");
        return values.list(key, "", CoreSettings::baseUrl, URL);
    }

    private static Optional<Boolean> flag(String text) {
        return Optional.of(text).filter(word -> word.matches("true|false")).map(Boolean::valueOf);
    }
}
