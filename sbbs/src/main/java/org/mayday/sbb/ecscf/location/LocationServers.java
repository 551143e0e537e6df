package org.mayday.sbb.ecscf.location;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A location URI comes from the caller, so the E-CSCF fetches only what lies under a prefix that the operator lists. */
public final class LocationServers {
    /** Whatever could lead a server out of the listed path. */
    private static final Pattern ESCAPE = Pattern.compile("(?i)(^|/)(\\.|%2e){1,2}(/|;|$)|%2f|%5c");

    private LocationServers() {}

    static Optional<URI> listed(String text, List<String> prefixes) {
        return parse(text)
                .filter(uri -> uri.getRawUserInfo() == null
                        && !ESCAPE.matcher(uri.getRawPath()).find())
                .filter(uri -> prefixes.stream()
                        .anyMatch(prefix -> parse(prefix)
                                .filter(server -> isUnder(uri, server))
                                .isPresent()));
    }

    /** An HTTP or HTTPS URL. */
    public static Optional<URI> parse(String text) {
        try {
            URI uri = new URI(text);
            boolean web = "http".equalsIgnoreCase(uri.getScheme()) || "https".equalsIgnoreCase(uri.getScheme());
            return web && uri.getHost() != null && uri.getPort() <= 65535 ? Optional.of(uri) : Optional.empty();
        } catch (URISyntaxException notAUrl) {
            return Optional.empty();
        }
    }

    private static boolean isUnder(URI uri, URI server) {
        String path = uri.getRawPath();
        String prefix = server.getRawPath();
        return uri.getScheme().equalsIgnoreCase(server.getScheme())
                && uri.getHost().equalsIgnoreCase(server.getHost())
                && portOf(uri) == portOf(server)
                && (path.equals(prefix) || (path + '/').startsWith(prefix.endsWith("/") ? prefix : prefix + '/'));
    }

    private static int portOf(URI uri) {
        int usual = uri.getScheme().equalsIgnoreCase("https") ? 443 : 80;
        return uri.getPort() < 0 ? usual : uri.getPort();
    }
}
