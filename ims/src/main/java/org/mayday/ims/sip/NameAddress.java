package org.mayday.ims.sip;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A name-addr or addr-spec with its header parameters: one value of From, Contact, Route and their like. */
public final class NameAddress implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String displayName;
    private final String uri;
    private final Parameters parameters;

    private transient @Nullable SipUri sipUri;

    private NameAddress(String displayName, String uri, Parameters parameters) {
        this.displayName = displayName;
        this.uri = uri;
        this.parameters = parameters;
    }

    public static NameAddress of(String uri) {
        return new NameAddress("", uri, Parameters.NONE);
    }

    public static Optional<NameAddress> parse(String value) {
        int open = Syntax.indexOutsideQuotes(value, '<', 0);
        int close = open < 0 ? value.indexOf(';') : value.indexOf('>', open);
        if (open >= 0 && close < 0) {
            return Optional.empty();
        }
        String uri =
                value.substring(open + 1, close < 0 ? value.length() : close).trim();
        if (!isUri(uri)) {
            return Optional.empty();
        }
        Parameters parameters = close < 0 ? Parameters.NONE : Parameters.parse(value, close + 1, ';');
        return Optional.of(new NameAddress(value.substring(0, Math.max(open, 0)).trim(), uri, parameters));
    }

    /** Those of the values that can be read. */
    public static List<NameAddress> parseAll(List<String> values) {
        List<NameAddress> addresses = new ArrayList<>(values.size());
        for (String value : values) {
            parse(value).ifPresent(addresses::add);
        }
        return addresses;
    }

    /** The user part of a value's URI, or the empty string. The rest is not read, and need not be well formed. */
    public static String userOf(String value) {
        int open = Syntax.indexOutsideQuotes(value, '<', 0);
        int close = open < 0 ? value.length() : value.indexOf('>', open);
        int colon = value.indexOf(':', open);
        int at = colon < 0 ? -1 : value.indexOf('@', colon);
        return at >= 0 && at < close ? value.substring(colon + 1, at) : "";
    }

    /** Whether the text has a scheme, and nothing that would end a URI in a request line or a header. */
    public static boolean isUri(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c <= ' ' || c == '<' || c == '>' || c == '"') {
                return false;
            }
        }
        return text.indexOf(':') > 0;
    }

    public String uri() {
        return uri;
    }

    public Optional<SipUri> sipUri() {
        SipUri known = sipUri;
        if (known == null) {
            known = SipUri.parse(uri).orElse(null);
            sipUri = known;
        }
        return Optional.ofNullable(known);
    }

    /** TS 24.229 7.2A.13: {@code sos} is a parameter of the URI, not of the header. */
    public boolean isEmergencyContact() {
        return sipUri().filter(sip -> sip.parameters().has("sos")).isPresent();
    }

    public boolean isTel() {
        return uri.regionMatches(true, 0, "tel:", 0, 4);
    }

    public Parameters parameters() {
        return parameters;
    }

    public NameAddress withUri(String other) {
        return new NameAddress(displayName, other, parameters);
    }

    public NameAddress withDisplayName(String text) {
        return new NameAddress(Syntax.quote(text), uri, parameters);
    }

    public NameAddress withParameters(Parameters others) {
        return new NameAddress(displayName, uri, others);
    }

    public NameAddress with(String parameter, String written) {
        return withParameters(parameters.with(parameter, written));
    }

    @Override
    public String toString() {
        return parameters.after((displayName.isEmpty() ? "<" : displayName + " <") + uri + '>');
    }
}
