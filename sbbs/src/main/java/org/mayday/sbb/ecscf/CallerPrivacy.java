package org.mayday.sbb.ecscf;

import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.CELLULAR_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION_ROUTING;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_PREFERRED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_SERVED_USER;

import java.util.Optional;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Privacy;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;

/** TS 24.229 5.11.1: where the regulator lets a caller ask for it, the PSAP gets neither identity nor location. */
final class CallerPrivacy {
    private static final NameAddress ANONYMOUS =
            NameAddress.of("sip:anonymous@anonymous.invalid").withDisplayName("Anonymous");

    private CallerPrivacy() {}

    static boolean isAsked(SipRequest request) {
        return Privacy.isAsked(request, "id", "header", "user");
    }

    /** For any message from the caller. {@code caller} is From in its requests and To in its responses. */
    static <M extends SipMessage<M>> M withhold(M message, HeaderName caller) {
        M hidden = message.without(P_ASSERTED_IDENTITY, P_PREFERRED_IDENTITY, P_SERVED_USER, AUTHORIZATION)
                .without(P_ACCESS_NETWORK_INFO, CELLULAR_NETWORK_INFO, GEOLOCATION, GEOLOCATION_ROUTING)
                .with(caller, ANONYMOUS.with("tag", message.tag(caller)));
        Optional<NameAddress> contact = hidden.address(CONTACT);
        if (contact.isPresent()) {
            hidden = hidden.with(CONTACT, anonymous(contact.get()));
        }
        return BodyPart.remove(hidden, part -> part.is("application/pidf+xml"));
    }

    /** The instance id is the IMEI, and the user part is often the IMSI or the number. */
    private static NameAddress anonymous(NameAddress contact) {
        String uri = contact.sipUri()
                .map(sip -> sip.withUser("").without("gr").toString())
                .orElse(contact.uri());
        return NameAddress.of(uri).withParameters(contact.parameters().without("+sip.instance"));
    }
}
