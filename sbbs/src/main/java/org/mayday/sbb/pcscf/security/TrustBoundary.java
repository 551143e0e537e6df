package org.mayday.sbb.pcscf.security;

import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION;
import static org.mayday.ims.sip.HeaderName.PATH;
import static org.mayday.ims.sip.HeaderName.PRIORITY;
import static org.mayday.ims.sip.HeaderName.PROXY_AUTHENTICATE;
import static org.mayday.ims.sip.HeaderName.PROXY_REQUIRE;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_PROFILE_KEY;
import static org.mayday.ims.sip.HeaderName.P_SERVED_USER;
import static org.mayday.ims.sip.HeaderName.P_VISITED_NETWORK_ID;
import static org.mayday.ims.sip.HeaderName.REQUIRE;
import static org.mayday.ims.sip.HeaderName.RESOURCE_PRIORITY;
import static org.mayday.ims.sip.HeaderName.SECURITY_CLIENT;
import static org.mayday.ims.sip.HeaderName.SECURITY_SERVER;
import static org.mayday.ims.sip.HeaderName.SECURITY_VERIFY;
import static org.mayday.ims.sip.HeaderName.SERVICE_ROUTE;
import static org.mayday.ims.sip.HeaderName.VIA;
import static org.mayday.ims.sip.HeaderName.WWW_AUTHENTICATE;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Privacy;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Syntax;
import org.mayday.ims.sip.Via;
import org.mayday.profiles.rows.PcscfPolicy;
import org.mayday.sbb.Charging;

/** What may cross between a handset and the network, in either direction (TS 24.229 4.4, 5.2.1). */
public final class TrustBoundary {
    private static final String INTEGRITY_PROTECTED = "integrity-protected";

    private TrustBoundary() {}

    /** Removes what only the network may say, and what concerns the access alone. */
    public static <M extends SipMessage<M>> M fromHandset(M message) {
        M cleaned = Charging.without(message)
                .without(P_ASSERTED_IDENTITY, P_SERVED_USER, P_PROFILE_KEY, P_VISITED_NETWORK_ID, PATH, SERVICE_ROUTE)
                .without(SECURITY_CLIENT, SECURITY_SERVER, SECURITY_VERIFY)
                .withoutValues(REQUIRE, TrustBoundary::endsAtPcscf)
                .withoutValues(PROXY_REQUIRE, TrustBoundary::endsAtPcscf)
                .withoutValues(RESOURCE_PRIORITY, value -> mentions(value, "esnet"))
                .withoutValues(PRIORITY, value -> mentions(value, "psap-callback"))
                .withoutValues(
                        P_ACCESS_NETWORK_INFO, value -> mentions(value, "network-provided") || mentions(value, "gstn"));
        cleaned = edit(cleaned, AUTHORIZATION, INTEGRITY_PROTECTED, TrustBoundary::withoutIntegrityClaim);
        return edit(cleaned, GEOLOCATION, "loc-src", TrustBoundary::withoutLocationSource);
    }

    public static SipRequest toHandset(SipRequest request) {
        return withoutNetworkSecrets(request);
    }

    /** Also takes the AKA keys out of a challenge, and accepts a handset's offer of keep-alives (RFC 6223). */
    public static SipResponse toHandset(SipResponse response, PcscfPolicy policy) {
        SipResponse cleaned =
                withoutKeys(withoutKeys(withoutNetworkSecrets(response), WWW_AUTHENTICATE), PROXY_AUTHENTICATE);
        if (!cleaned.has(VIA)) {
            return cleaned;
        }
        Via via = cleaned.via();
        boolean keeps = via.parameters().has("keep") && via.showsNat();
        return keeps ? cleaned.withVia(via.with("keep", Integer.toString(policy.keepSeconds()))) : cleaned;
    }

    private static <M extends SipMessage<M>> M withoutNetworkSecrets(M message) {
        M cleaned = Charging.without(message).without(P_SERVED_USER, P_PROFILE_KEY, P_ACCESS_NETWORK_INFO);
        return Privacy.isAsked(cleaned, "id") ? cleaned.without(P_ASSERTED_IDENTITY) : cleaned;
    }

    private static SipResponse withoutKeys(SipResponse response, HeaderName challenge) {
        return edit(
                response,
                challenge,
                "=",
                line -> Credentials.parse(line).without("ck").without("ik").toString());
    }

    /** If broken quoting hides the parameter from this parser, it may not from the next: the line is emptied. */
    private static String withoutIntegrityClaim(String line) {
        String cleaned = Credentials.parse(line).without(INTEGRITY_PROTECTED).toString();
        return mentions(cleaned, INTEGRITY_PROTECTED) ? "Digest username=\"\"" : cleaned;
    }

    /** RFC 8787 4. */
    private static String withoutLocationSource(String line) {
        return NameAddress.parseAll(Syntax.split(line, ',')).stream()
                .map(value -> value.withParameters(value.parameters().without("loc-src"))
                        .toString())
                .collect(Collectors.joining(", "));
    }

    /** Rewrites only the lines that hold a word, so that all others go on as they came. */
    private static <M extends SipMessage<M>> M edit(
            M message, HeaderName name, String word, UnaryOperator<String> change) {
        if (!message.has(name)) {
            return message;
        }
        List<String> lines = message.lines(name);
        lines.replaceAll(line -> mentions(line, word) ? change.apply(line) : line);
        return message.withAll(name, lines);
    }

    private static boolean endsAtPcscf(String optionTag) {
        return optionTag.equalsIgnoreCase("sec-agree") || optionTag.equalsIgnoreCase("mediasec");
    }

    private static boolean mentions(String value, String word) {
        return value.toLowerCase(Locale.ROOT).contains(word);
    }
}
