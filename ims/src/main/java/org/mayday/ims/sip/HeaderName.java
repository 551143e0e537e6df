package org.mayday.ims.sip;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The header fields that Mayday reads or writes. All others pass as they came. */
public enum HeaderName {
    ACCEPT("Accept"),
    AUTHENTICATION_INFO("Authentication-Info"),
    AUTHORIZATION("Authorization"),
    CALL_ID("Call-ID", "i"),
    CALL_INFO("Call-Info"),
    CELLULAR_NETWORK_INFO("Cellular-Network-Info"),
    CONTACT("Contact", "m"),
    CONTENT_DISPOSITION("Content-Disposition"),
    CONTENT_ID("Content-ID"),
    CONTENT_LENGTH("Content-Length", "l"),
    CONTENT_TYPE("Content-Type", "c"),
    CSEQ("CSeq"),
    EVENT("Event", "o"),
    EXPIRES("Expires"),
    FROM("From", "f"),
    GEOLOCATION("Geolocation"),
    GEOLOCATION_ROUTING("Geolocation-Routing"),
    HISTORY_INFO("History-Info"),
    MAX_FORWARDS("Max-Forwards"),
    MIN_EXPIRES("Min-Expires"),
    MIN_SE("Min-SE"),
    P_ACCESS_NETWORK_INFO("P-Access-Network-Info"),
    P_ASSERTED_IDENTITY("P-Asserted-Identity"),
    P_ASSOCIATED_URI("P-Associated-URI"),
    P_CALLED_PARTY_ID("P-Called-Party-ID"),
    P_CHARGING_FUNCTION_ADDRESSES("P-Charging-Function-Addresses"),
    P_CHARGING_VECTOR("P-Charging-Vector"),
    P_DEBUG_ID("P-Debug-ID"),
    P_PREFERRED_IDENTITY("P-Preferred-Identity"),
    P_PROFILE_KEY("P-Profile-Key"),
    P_SERVED_USER("P-Served-User"),
    P_VISITED_NETWORK_ID("P-Visited-Network-ID"),
    PATH("Path"),
    PRIORITY("Priority"),
    PRIVACY("Privacy"),
    PROXY_AUTHENTICATE("Proxy-Authenticate"),
    PROXY_AUTHORIZATION("Proxy-Authorization"),
    PROXY_REQUIRE("Proxy-Require"),
    RACK("RAck"),
    RECV_INFO("Recv-Info"),
    REASON("Reason"),
    RECORD_ROUTE("Record-Route"),
    REQUIRE("Require"),
    RESOURCE_PRIORITY("Resource-Priority"),
    RETRY_AFTER("Retry-After"),
    ROUTE("Route"),
    SECURITY_CLIENT("Security-Client"),
    SECURITY_SERVER("Security-Server"),
    SECURITY_VERIFY("Security-Verify"),
    SERVICE_ROUTE("Service-Route"),
    SESSION_EXPIRES("Session-Expires", "x"),
    SUBSCRIPTION_STATE("Subscription-State"),
    SUPPORTED("Supported", "k"),
    TO("To", "t"),
    UNSUPPORTED("Unsupported"),
    VIA("Via", "v"),
    WARNING("Warning"),
    WWW_AUTHENTICATE("WWW-Authenticate"),
    OTHER("");

    private static final int LONGEST = 32;
    private static final Map<String, HeaderName> BY_SPELLING = new HashMap<>();
    private static final HeaderName[][] BY_LENGTH = new HeaderName[LONGEST + 1][0];

    static {
        for (HeaderName name : values()) {
            HeaderName[] earlier = BY_LENGTH[name.text.length()];
            HeaderName[] asLong = Arrays.copyOf(earlier, earlier.length + 1);
            asLong[earlier.length] = name;
            BY_LENGTH[name.text.length()] = asLong;
            BY_SPELLING.put(name.text, name);
            BY_SPELLING.put(name.text.toLowerCase(Locale.ROOT), name);
            BY_SPELLING.put(name.compact, name);
        }
    }

    private final String text;
    private final String compact;
    private final char initial;

    HeaderName(String text) {
        this(text, text);
    }

    HeaderName(String text, String compact) {
        this.text = text;
        this.compact = compact;
        initial = text.isEmpty() ? ':' : text.charAt(0);
    }

    /** The field that a name stands for, in any letter case or in its compact form (RFC 3261 7.3.3). */
    public static HeaderName of(String spelling) {
        HeaderName name = BY_SPELLING.get(spelling);
        return name != null ? name : BY_SPELLING.getOrDefault(spelling.toLowerCase(Locale.ROOT), OTHER);
    }

    /** The field whose name stands between two indexes as the standard spells it, or else {@link #OTHER}. */
    static HeaderName usualAt(String text, int from, int to) {
        if (to - from <= LONGEST) {
            for (HeaderName name : BY_LENGTH[to - from]) {
                if (name.initial == text.charAt(from) && text.startsWith(name.text, from)) {
                    return name;
                }
            }
        }
        return OTHER;
    }

    /** This name's place in a set of names. There are fewer than 64. */
    @SuppressWarnings("EnumOrdinal") // Sets live in memory only.
    long bit() {
        return 1L << ordinal();
    }

    @Override
    public String toString() {
        return text;
    }
}
