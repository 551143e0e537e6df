package org.mayday.ims;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One value of P-Access-Network-Info (TS 24.229 7.2A.4): an access type, and what it says of the caller's place. */
public final class AccessNetworkInfo implements Serializable {
    private static final long serialVersionUID = 1;
    private static final String NETWORK_PROVIDED = "network-provided";

    private static final Pattern MAC = Pattern.compile("\\p{XDigit}{12}");
    private static final Pattern MAC_SEPARATOR = Pattern.compile("[-:.]");
    private static final List<String> LINES = Arrays.asList(
            "dsl-location",
            "eth-location",
            "fiber-location",
            "ci-3gpp2",
            "ci-3gpp2-femto",
            "gstn-location",
            "location-info");
    private static final Pattern FIXED =
            Pattern.compile("(?i).*DSL.*|IEEE-802\\.3.*|Ethernet|.*PON\\d*|Fiber|DOCSIS|GSTN");

    private final String accessType;

    /** By lower-case name, unquoted; a flag has the empty value. */
    private final Map<String, String> parameters;

    private final List<RadioId> radioIds;

    private AccessNetworkInfo(String accessType, Map<String, String> parameters) {
        this.accessType = accessType;
        this.parameters = parameters;
        List<RadioId> ids = new ArrayList<>();
        parameters.forEach((name, value) -> ids.addAll(RadioIdLayout.read(accessType, name, value)));
        this.radioIds = Collections.unmodifiableList(ids);
    }

    /** Empty only without an access type: a parameter that cannot be read gives no location, and the rest stands. */
    public static Optional<AccessNetworkInfo> parse(String text) {
        List<String> parts = splitAndUnquote(text);
        String accessType = parts.get(0).trim();
        if (!isToken(accessType)) {
            return Optional.empty();
        }
        Map<String, String> parameters = new LinkedHashMap<>();
        for (String part : parts.subList(1, parts.size())) {
            int equals = part.indexOf('=');
            String name = (equals < 0 ? part : part.substring(0, equals)).trim().toLowerCase(Locale.ROOT);
            if (isToken(name)) {
                parameters.putIfAbsent(
                        name, equals < 0 ? "" : part.substring(equals + 1).trim());
            }
        }
        return Optional.of(new AccessNetworkInfo(accessType, parameters));
    }

    /** The network-provided value for a 3GPP-User-Location-Info AVP; empty if it names no cell or tracking area. */
    public static Optional<AccessNetworkInfo> fromUserLocationInfo(byte[] avp) {
        return UserLocationInfo.headerValue(avp)
                .flatMap(value -> parse(value + ";" + NETWORK_PROVIDED))
                .filter(info -> !info.radioIds.isEmpty());
    }

    /** An access point's MAC address as twelve lower-case hex digits, from any usual way of writing one. */
    public static Optional<String> parseWlanNodeId(String text) {
        String digits = MAC_SEPARATOR.matcher(text.trim()).replaceAll("");
        return MAC.matcher(digits).matches() ? Optional.of(digits.toLowerCase(Locale.ROOT)) : Optional.empty();
    }

    /** The access type or class, as it was written. */
    public String accessType() {
        return accessType;
    }

    /** Whether the access is a wire. */
    public boolean isFixed() {
        return !accessType.startsWith("3GPP-") && FIXED.matcher(accessType).matches();
    }

    public boolean networkProvided() {
        return parameters.containsKey(NETWORK_PROVIDED);
    }

    /** Any parameter, such as {@code ci-3gpp2} or {@code gstn-location}, without its quotes. */
    public Optional<String> parameter(String name) {
        return Optional.ofNullable(parameters.get(name.toLowerCase(Locale.ROOT)));
    }

    /** The cell or service area, then the tracking area, as far as the value has them. */
    public List<RadioId> radioIds() {
        return radioIds;
    }

    public Optional<Plmn> plmn() {
        return radioIds.isEmpty()
                ? Optional.empty()
                : Optional.of(radioIds.get(0).plmn());
    }

    public Optional<String> wlanNodeId() {
        return parameter("i-wlan-node-id").flatMap(AccessNetworkInfo::parseWlanNodeId);
    }

    /** The identifiers that are matched as they are written: of a line or a 3GPP2 cell, then the reference location. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (String name : LINES) {
            String line = parameters.getOrDefault(name, "");
            if (!line.isEmpty()) {
                lines.add(line);
            }
        }
        return lines;
    }

    /** Whether the value holds anything that a route can match. */
    public boolean hasLocation() {
        return !radioIds.isEmpty() || wlanNodeId().isPresent() || !lines().isEmpty();
    }

    private static boolean isToken(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > '~' || !(Character.isLetterOrDigit(c) || "-.!%*_+`'~".indexOf(c) >= 0)) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    private static List<String> splitAndUnquote(String text) {
        List<String> parts = new ArrayList<>();
        StringBuilder part = new StringBuilder();
        boolean quoted = false;
        boolean escaped = false;
        for (int i = 0; i < text.length(); i++) {
            char c = Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i);
            if (escaped) {
                part.append(c);
                escaped = false;
            } else if (quoted && c == '\\') {
                escaped = true;
            } else if (c == '"') {
                quoted = !quoted;
            } else if (c == ';' && !quoted) {
                parts.add(part.toString());
                part.setLength(0);
            } else {
                part.append(c);
            }
        }
        parts.add(part.toString());
        return parts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AccessNetworkInfo
                && accessType.equals(((AccessNetworkInfo) other).accessType)
                && parameters.equals(((AccessNetworkInfo) other).parameters);
    }

    @Override
    public int hashCode() {
        return 31 * accessType.hashCode() + parameters.hashCode();
    }

    /** The value as it goes into the header. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(accessType);
        parameters.forEach((name, value) -> {
            text.append(';').append(name);
            if (isToken(value)) {
                text.append('=').append(value);
            } else if (!value.isEmpty()) {
                text.append("=\"")
                        .append(value.replace("\\", "\\\\").replace("\"", "\\\""))
                        .append('"');
            }
        });
        return text.toString();
    }
}
