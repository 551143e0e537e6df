package org.mayday.settings;

import java.net.InetSocketAddress;
import java.util.Locale;
import java.util.Optional;
import org.mayday.profiles.table.ColumnSyntax;

/** The SMTP server through which notifications are mailed. */
public final class MailSettings {
    /** How the connection is protected. */
    public enum Security {
        STARTTLS,
        TLS,
        NONE
    }

    private static final int SUBMISSION = 587;
    private static final int SUBMISSION_OVER_TLS = 465;

    public final Optional<InetSocketAddress> server;
    public final Security security;
    public final String from;
    public final Optional<String> username;
    public final Optional<String> password;

    MailSettings(SettingValues values) {
        security = values.one("mail.security", ColumnSyntax.matching("starttls|tls|none"), "starttls, tls or none")
                .map(word -> Security.valueOf(word.toUpperCase(Locale.ROOT)))
                .orElse(Security.STARTTLS);
        int usualPort = security == Security.TLS ? SUBMISSION_OVER_TLS : SUBMISSION;
        server = values.one("mail.server", SettingValues::hostAndPort, "a host with an optional port")
                .map(host -> host.getPort() == 0
                        ? InetSocketAddress.createUnresolved(host.getHostString(), usualPort)
                        : host);
        from = values.one("mail.from", ColumnSyntax.matching("[\\w.+'-]+@[A-Za-z0-9.-]+"), "a mail address")
                .orElse("");
        username = values.text("mail.username");
        password = values.text("mail.password");
        if (server.isPresent() && from.isEmpty()) {
            throw new InvalidSettingException("setting mail.from: mail.server needs a sender's address");
        }
        if (username.isPresent() != password.isPresent() || (username.isPresent() && security == Security.NONE)) {
            throw new InvalidSettingException("settings mail.username and mail.password: a login needs both, and TLS");
        }
    }
}
