package org.mayday.profiles.rows;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mayday.ims.Cidr;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.Plmn;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.hss.AuthScheme;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.profiles.table.UriPassword;

/** The syntaxes that several tables share. */
final class Syntaxes {
    private static final String HOST_NAME = "[A-Za-z0-9](?:[A-Za-z0-9._-]*[A-Za-z0-9.])?";
    private static final String URI_TEXT = "[\\w.!~*'()%&=+$/:\\[\\];-]";
    private static final Pattern SIP = Pattern.compile("(?i:sips?):(?:[\\w.!~*'()%&=+$,;?/:-]+@)?" + "(" + HOST_NAME
            + "|\\[[^\\]]+\\])(?::(\\d{1,5}))?(?:;" + URI_TEXT + "+)?");
    private static final Pattern TEL = Pattern.compile("(?i:tel):\\+?[().-]*\\d[\\d().-]*(?:;" + URI_TEXT + "+)?");

    static final ColumnSyntax<Plmn> PLMN = ColumnSyntax.code(Plmn::parse, "MCC-MNC, such as 001-01");
    static final ColumnSyntax<Cidr> CIDR = ColumnSyntax.of(Cidr::parse, "an address block, such as 192.0.2.0/24");
    static final ColumnSyntax<String> DOMAIN = ColumnSyntax.of(ColumnSyntax.matching(HOST_NAME), "a domain name");
    static final ColumnSyntax<String> EMERGENCY_NUMBER =
            ColumnSyntax.code(ColumnSyntax.matching("\\d{2,15}"), "2 to 15 digits");
    static final ColumnSyntax<AuthScheme> AUTH_SCHEME =
            ColumnSyntax.of(AuthScheme::parse, "one of aka, digest, giba, nass");
    static final ColumnSyntax<Integer> MILLIS = ColumnSyntax.number(1, 60_000);
    static final ColumnSyntax<String> SIP_URI =
            ColumnSyntax.of(Syntaxes::sipUri, "a SIP URI, such as sip:host.example:5060");
    static final ColumnSyntax<String> SIP_OR_TEL_URI = ColumnSyntax.of(
            text -> TEL.matcher(text).matches() ? Optional.of(lowerScheme(text)) : sipUri(text),
            "a URI such as sip:psap@host.example or tel:+15550100");
    static final ColumnSyntax<String> HTTP_URL =
            ColumnSyntax.of(Syntaxes::httpUrl, "a URL that begins with http:// or https://");

    /** Goes into headers, where it may be put between quotes. */
    static final ColumnSyntax<String> LABEL =
            ColumnSyntax.of(ColumnSyntax.matching("[ -~&&[^\"\\\\]]+"), "ASCII text without \" or \\");

    static final ColumnSyntax<ServiceUrn> SERVICE = ColumnSyntax.of(
            text -> ServiceUrn.parse(text).filter(urn -> urn.isEmergency() || urn.isTest()),
            "an emergency service URN, such as urn:service:sos or urn:service:sos.fire");

    private Syntaxes() {}

    private static Optional<String> sipUri(String given) {
        String text = UriPassword.removed(given);
        Matcher uri = SIP.matcher(text);
        if (!uri.matches()) {
            return Optional.empty();
        }
        String host = uri.group(1);
        boolean literal = host.startsWith("[") || host.matches("[\\d.]+");
        int port = uri.group(2) == null ? 1 : Integer.parseInt(uri.group(2));
        boolean valid = port >= 1
                && port <= 65_535
                && (!literal || IpLiteral.parse(host).isPresent());
        return valid ? Optional.of(lowerScheme(text)) : Optional.empty();
    }

    private static Optional<String> httpUrl(String text) {
        try {
            URI url = new URI(text);
            boolean http = "http".equalsIgnoreCase(url.getScheme()) || "https".equalsIgnoreCase(url.getScheme());
            return http && url.getHost() != null ? Optional.of(lowerScheme(text)) : Optional.empty();
        } catch (URISyntaxException malformed) {
            return Optional.empty();
        }
    }

    private static String lowerScheme(String uri) {
        int colon = uri.indexOf(':');
        return uri.substring(0, colon).toLowerCase(Locale.ROOT) + uri.substring(colon);
    }
}
