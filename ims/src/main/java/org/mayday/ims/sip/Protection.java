package org.mayday.ims.sip;

import java.io.Serializable;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.secagree.SaSet;

/** What vouches for the messages of a flow: a TLS session, or a set of IPsec security associations. */
public final class Protection implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String association;
    private final @Nullable SaSet set;
    private final boolean temporary;

    private Protection(String association, @Nullable SaSet set, boolean temporary) {
        this.association = association;
        this.set = set;
        this.temporary = temporary;
    }

    /** For a connection that was just accepted. No other connection ever has the same association. */
    public static Protection ofNewTlsSession() {
        return new Protection("tls " + UUID.randomUUID(), null, false);
    }

    /** One user's sets at one address share an association, so that a registration outlives a re-authentication. */
    public static Protection of(SaSet set, boolean temporary) {
        return new Protection(
                "ipsec " + IpLiteral.format(set.ue().address()) + ' ' + set.privateIdentity(), set, temporary);
    }

    /** What the registrations made over this flow belong to. */
    public String association() {
        return association;
    }

    public Optional<SaSet> set() {
        return Optional.ofNullable(set);
    }

    /** Whether the user's authentication is still under way, so that only its REGISTER may use the set. */
    public boolean isTemporary() {
        return temporary;
    }
}
