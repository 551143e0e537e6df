package org.mayday.ims;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A service URN (RFC 5031), in lower case. */
public final class ServiceUrn implements Serializable {
    public static final ServiceUrn SOS = new ServiceUrn("sos");
    private static final long serialVersionUID = 1;
    private static final String SOS_TEXT = "urn:service:sos";
    private static final int MAX_LABELS = 16;

    /** Also the misspellings that handsets and PBXs send, and NENA's namespace. */
    private static final Pattern URN =
            Pattern.compile("urn:(emergency:)?services?[:.]([a-z0-9][a-z0-9._-]*)(?:[;?].*)?");

    private final String name;

    private ServiceUrn(String name) {
        this.name = name;
    }

    public static Optional<ServiceUrn> parse(String text) {
        if (text.equals(SOS_TEXT)) {
            return Optional.of(SOS);
        }
        Matcher urn = URN.matcher(text.trim().toLowerCase(Locale.ROOT));
        if (!urn.matches()) {
            return Optional.empty();
        }
        String name = Arrays.stream(urn.group(2).split("\\.", -1))
                .filter(label -> !label.isEmpty())
                .limit(MAX_LABELS)
                .collect(Collectors.joining("."));
        boolean nenaPsap = urn.group(1) != null && name.equals("sos.psap");
        return Optional.of(nenaPsap ? SOS : new ServiceUrn(name));
    }

    /** Whether the first label is {@code sos}. */
    public boolean isEmergency() {
        return isUnder("sos");
    }

    /** Whether this is an automated test of an emergency service (RFC 6881 15), which is no emergency. */
    public boolean isTest() {
        return isUnder("test.sos");
    }

    /** The service without its last label; none for a top-level service. */
    public Optional<ServiceUrn> parent() {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? Optional.empty() : Optional.of(new ServiceUrn(name.substring(0, dot)));
    }

    /** The form of the Service-URN AVP, such as {@code sos.fire} (TS 29.214 5.3.23). */
    public String rxName() {
        return name;
    }

    private boolean isUnder(String service) {
        return name.startsWith(service) && (name.length() == service.length() || name.charAt(service.length()) == '.');
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ServiceUrn && name.equals(((ServiceUrn) other).name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name.equals("sos") ? SOS_TEXT : "urn:service:" + name;
    }
}
