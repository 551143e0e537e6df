package org.mayday.ims.hss;

import java.io.Serializable;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Syntax;

/** A public user identity in a user's profile (TS 29.228 B.2.1). */
public final class PublicIdentity implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Pattern VISUAL_SEPARATORS = Pattern.compile("[-.() ]");

    private final String uri;
    private final String canonical;
    private final String displayName;
    private final boolean barred;
    private final boolean traced;

    PublicIdentity(String uri, String displayName, boolean barred, boolean traced) {
        this.uri = uri;
        this.canonical = canonical(uri);
        this.displayName = displayName;
        this.barred = barred;
        this.traced = traced;
    }

    /** The form in which identities are compared: without parameters, visual separators or the host's letter case. */
    public static String canonical(String uri) {
        Optional<SipUri> sip = SipUri.parse(uri);
        if (sip.isPresent()) {
            return "sip:" + Syntax.unescape(sip.get().user()) + '@'
                    + sip.get().hostPort().host().toLowerCase(Locale.ROOT);
        }
        if (!uri.regionMatches(true, 0, "tel:", 0, 4)) {
            return uri;
        }
        return "tel:"
                + VISUAL_SEPARATORS
                        .matcher(Syntax.unescape(uri.substring(4)).split(";", 2)[0])
                        .replaceAll("");
    }

    public String uri() {
        return uri;
    }

    public boolean is(String other) {
        return uri.equals(other) || canonical.equals(canonical(other));
    }

    /** With its display name. */
    public NameAddress address() {
        return displayName.isEmpty() ? NameAddress.of(uri) : NameAddress.of(uri).withDisplayName(displayName);
    }

    /** Whether it can be asserted and called: it is neither barred nor a wildcard (TS 23.003 13.4A). */
    public boolean isUsable() {
        return !barred && uri.indexOf('!') == uri.lastIndexOf('!');
    }

    /** Whether debugging configuration data exists for it. */
    public boolean isTraced() {
        return traced;
    }
}
