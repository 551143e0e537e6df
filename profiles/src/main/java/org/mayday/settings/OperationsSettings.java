package org.mayday.settings;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.mayday.profiles.table.ColumnSyntax;

/** The settings of the console, the call records, the change log, the warm-up and the shutdown. */
public final class OperationsSettings {
    private static final String SECONDS = "a number of seconds from 0 to 9999";
    private static final String DAYS = "a number of days from 1 to 9999";

    private static final String HOURS = "a number of hours from 1 to 9999";

    private final Duration callRetention;
    private final Duration changeRetention;
    private final Duration drain;
    private final Duration warmUp;
    private final Optional<Path> certificate;
    private final Optional<Path> key;
    private final Optional<Path> keyFile;
    private final Optional<String> metricsToken;
    private final Duration session;
    private final MailSettings mail;
    private final long traceOctets;
    private final Duration traceAge;
    private final Optional<String> tiles;
    private final Optional<String> tilesCredit;

    OperationsSettings(SettingValues values) {
        callRetention = values.one("calls.retentionDays", OperationsSettings::days, DAYS)
                .orElse(Duration.ofDays(90));
        changeRetention = values.one("changes.retentionDays", OperationsSettings::days, DAYS)
                .orElse(Duration.ofDays(365));
        drain = values.one("shutdown.drainSeconds", OperationsSettings::seconds, SECONDS)
                .orElse(Duration.ofSeconds(10));
        warmUp = values.one("warmUp.seconds", OperationsSettings::seconds, SECONDS)
                .orElse(Duration.ofSeconds(30));
        certificate = values.one("admin.certificate", SettingValues::path, "a path");
        key = values.one("admin.key", SettingValues::path, "a path");
        if (certificate.isPresent() != key.isPresent()) {
            throw new InvalidSettingException("settings admin.certificate and admin.key: HTTPS needs both");
        }
        keyFile = values.one("store.keyFile", SettingValues::path, "a path");
        metricsToken = values.secret("metrics.token", "[!-~]+", "printable ASCII without spaces");
        session = values.one("admin.sessionHours", OperationsSettings::hours, HOURS)
                .orElse(Duration.ofHours(12));
        mail = new MailSettings(values);
        traceOctets = values.one("trace.mebibytes", ColumnSyntax.matching("\\d{1,4}"), "a number from 0 to 9999")
                .map(size -> Long.parseLong(size) << 20)
                .orElse(Math.min(4 << 20, Runtime.getRuntime().maxMemory() / 64));
        traceAge = values.one("trace.hours", OperationsSettings::hours, HOURS).orElse(Duration.ofHours(24));
        // The URL may hold a provider's key.
        tiles = values.secret(
                "console.tiles",
                "https?://[\\w.-]+(?::\\d+)?/(?=.*\\{z\\})(?=.*\\{x\\})(?=.*\\{-?y\\})[!-~]+",
                "a URL such as https://tiles.example/{z}/{x}/{y}.png");
        tilesCredit = values.text("console.tilesCredit");
    }

    private static Optional<Duration> seconds(String text) {
        return text.equals("0") ? Optional.of(Duration.ZERO) : SettingValues.seconds(text);
    }

    /** The longest that the node calls itself before it is healthy. */
    public Duration warmUp() {
        return warmUp;
    }

    /** Reads the key file anew. */
    public SecretKeys secretKeys() {
        return keyFile.map(SecretKeys::read).orElse(SecretKeys.NONE);
    }

    /** It opens {@code /metrics} and nothing else. */
    public Optional<String> metricsToken() {
        return metricsToken;
    }

    /** How long a user stays signed in. */
    public Duration session() {
        return session;
    }

    /** The heap for the messages of calls; 0 if they are not kept. */
    public long traceOctets() {
        return traceOctets;
    }

    public Duration traceAge() {
        return traceAge;
    }

    public MailSettings mail() {
        return mail;
    }

    public Duration callRetention() {
        return callRetention;
    }

    /** How long ringing calls may take to be answered when the node is told to stop. */
    public Duration drain() {
        return drain;
    }

    public Duration changeRetention() {
        return changeRetention;
    }

    /** The PEM file of the admin listener's certificate chain. With one, the listener speaks HTTPS alone. */
    public Optional<Path> certificate() {
        return certificate;
    }

    public Optional<Path> key() {
        return key;
    }

    /** Where the console's map gets its tiles. Without it, the map has no background. */
    public Optional<String> tiles() {
        return tiles;
    }

    public Optional<String> tilesCredit() {
        return tilesCredit;
    }

    private static Optional<Duration> days(String text) {
        return text.matches("[1-9]\\d{0,3}") ? Optional.of(Duration.ofDays(Integer.parseInt(text))) : Optional.empty();
    }

    private static Optional<Duration> hours(String text) {
        return text.matches("[1-9]\\d{0,3}") ? Optional.of(Duration.ofHours(Integer.parseInt(text))) : Optional.empty();
    }
}
