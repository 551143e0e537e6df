package org.mayday.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The setting {@code store.url}, split so that no driver can quote a password: drivers repeat their URL in errors and
 * in their logs, but not their properties.
 */
public final class StoreUrl {
    private static final String POSTGRESQL = "jdbc:postgresql:";
    private static final String SERVER = "(?:[\\w.-]+|\\[[\\p{XDigit}:.]+\\])(?::\\d{1,5})?";
    private static final Pattern POSTGRESQL_URL =
            Pattern.compile("(" + POSTGRESQL + "//" + SERVER + "(?:," + SERVER + ")*/[\\w.%-]+)(?:\\?(.*))?");
    private static final Pattern H2_PASSWORD = Pattern.compile("(?i);PASSWORD=((?:\\\\.|[^;\\\\])*+)");

    private final String address;
    private final Properties properties = new Properties();

    private StoreUrl(String address) {
        this.address = address;
    }

    /** Throws {@link InvalidSettingException}, which never quotes the text. */
    public static StoreUrl parse(String text) {
        if (text.startsWith("jdbc:h2:")) {
            return ofH2(text);
        }
        Matcher parts = POSTGRESQL_URL.matcher(text);
        if (!parts.matches()) {
            throw new InvalidSettingException("setting store.url: expected jdbc:h2:file:PATH or"
                    + " jdbc:postgresql://HOST:PORT/DATABASE?user=NAME&password=PASSWORD");
        }
        return ofPostgresql(parts.group(1), Objects.toString(parts.group(2), ""));
    }

    private static StoreUrl ofH2(String text) {
        Matcher password = H2_PASSWORD.matcher(text);
        StoreUrl url = new StoreUrl(password.replaceAll(""));
        if (password.find(0)) {
            url.properties.setProperty("password", password.group(1).replaceAll("\\\\(.)", "$1"));
        }
        return url;
    }

    private static StoreUrl ofPostgresql(String address, String query) {
        StoreUrl url = new StoreUrl(address);
        url.properties.setProperty("ApplicationName", "mayday");
        // In seconds. Without them the driver waits for ever for a server that hangs.
        url.properties.setProperty("connectTimeout", "3");
        url.properties.setProperty("socketTimeout", "10");
        // The details of an error quote the row, which may hold a subscriber's key.
        url.properties.setProperty("logServerErrorDetail", "false");
        url.properties.setProperty("reWriteBatchedInserts", "true");
        // A standby among several servers takes no write.
        url.properties.setProperty("targetServerType", "primary");
        for (String parameter : query.split("&", -1)) {
            String[] sides = parameter.split("=", 2);
            if (!parameter.isEmpty()) {
                url.properties.setProperty(sides[0], sides.length == 1 ? "" : decoded(sides[1]));
            }
        }
        return url;
    }

    private static String decoded(String value) {
        try {
            return URLDecoder.decode(value, UTF_8.name());
        } catch (IllegalArgumentException | IOException malformed) {
            throw new InvalidSettingException("setting store.url: write a % in a value as %25");
        }
    }

    /** The JDBC URL without its password. */
    public String address() {
        return address;
    }

    /** What the driver needs besides. They must not be logged. */
    public Properties properties() {
        return (Properties) properties.clone();
    }

    /** Whether other nodes may use the database too. */
    public boolean isShared() {
        return address.startsWith(POSTGRESQL);
    }
}
