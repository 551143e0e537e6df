package org.mayday.sbb.pcscf.handset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.Listener;
import org.mayday.ims.sip.Protection;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;
import org.mayday.ra.sip.type.Signer;

/**
 * TS 24.229 5.2.2: what a registration belongs to. That is a TLS session, a user's security associations, or else the
 * IP association: the source address with the sent-by of the Via.
 */
public final class Association {
    private static final String CONTEXT = "flow";
    private static final String PREFIX = "f-";

    private final String key;

    private Association(String key) {
        this.key = key;
    }

    public static Association of(Received<SipRequest> request) {
        Optional<Protection> protection = request.flow().protection();
        if (protection.isPresent()) {
            // Until its user is authenticated, a set gives no right to that user's registrations.
            boolean unproven =
                    protection.get().isTemporary() && !request.message().is("REGISTER");
            return new Association(
                    (unproven ? "unproven " : "") + protection.get().association());
        }
        HostPort sentBy = request.senderVia().sentBy();
        String host = sentBy.host().toLowerCase(Locale.ROOT);
        return new Association(IpLiteral.format(request.source()) + ' ' + new HostPort(host, sentBy.portOr(5060)));
    }

    /** The association that a flow token stands for, if this node made the token. */
    public static Optional<Association> ofFlowToken(String token, Signer signer) {
        Optional<byte[]> key = isFlowToken(token)
                ? signer.open(token.substring(PREFIX.length() + 1), CONTEXT + token.charAt(PREFIX.length()))
                : Optional.empty();
        return key.map(octets -> new Association(new String(octets, UTF_8)));
    }

    /** 5.2.2.1 step 1: the flow token in the user part also marks requests on this route as terminating. */
    public static SipUri pathOf(Received<SipRequest> request, boolean emergency, Signer signer) {
        String token = of(request).flowToken(emergency, signer);
        return SipUri.of(token, hostOf(request)).with("lr", "").with("ob", "");
    }

    /** The name by which the core reaches a P-CSCF that can reach this handset. */
    public static HostPort hostOf(Received<SipRequest> request) {
        Listener listener = request.flow().listener();
        return listener.cluster().name().filter(name -> request.hasSharedFlow()).orElse(listener.plain());
    }

    private static boolean isFlowToken(String user) {
        return user.startsWith(PREFIX) && user.length() > PREFIX.length();
    }

    public static boolean isEmergencyFlowToken(String token) {
        return token.startsWith(PREFIX + 'e');
    }

    /** RFC 5626 5.2. A handset's emergency and normal registrations may use different connections. */
    public String flowToken(boolean emergency, Signer signer) {
        char kind = emergency ? 'e' : 'n';
        return PREFIX + kind + signer.seal(key.getBytes(UTF_8), CONTEXT + kind);
    }

    public boolean isProtected() {
        return key.startsWith("tls ") || key.startsWith("ipsec ");
    }

    String key() {
        return key;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Association && key.equals(((Association) other).key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }
}
