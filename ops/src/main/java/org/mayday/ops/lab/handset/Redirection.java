package org.mayday.ops.lab.handset;

import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Status;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ims.xml.Xml;

/** TS 24.229 5.1.6.8.1, 7.6: what a 380 tells a handset to do. */
record Redirection(boolean toEmergencyRegistration, Optional<ServiceUrn> service) {
    /** Empty unless it is an emergency 380 from the P-CSCF that the handset has in its Path. */
    static Optional<Redirection> of(SipResponse response, List<NameAddress> path) {
        boolean fromPcscf = !path.isEmpty()
                && response.addresses(P_ASSERTED_IDENTITY).stream()
                        .anyMatch(sender -> same(sender, path.get(path.size() - 1)));
        if (!response.is(Status.ALTERNATIVE_SERVICE) || !fromPcscf || !says(response, "type", "emergency")) {
            return Optional.empty();
        }
        Optional<ServiceUrn> service = response.address(CONTACT).flatMap(contact -> ServiceUrn.parse(contact.uri()));
        return Optional.of(new Redirection(says(response, "action", "emergency-registration"), service));
    }

    private static boolean same(NameAddress one, NameAddress other) {
        Function<SipUri, String> withoutParameters = uri -> uri.user() + '@' + uri.hostPort();
        return one.sipUri().isPresent()
                && one.sipUri().map(withoutParameters).equals(other.sipUri().map(withoutParameters));
    }

    private static boolean says(SipResponse response, String element, String value) {
        Optional<BodyPart> body = BodyPart.of(response).stream()
                .filter(part -> part.is("application/3gpp-ims+xml"))
                .findFirst();
        try {
            return body.isPresent()
                    && Xml.parse(body.get().content()).children().stream()
                            .flatMap(service -> service.children().stream())
                            .anyMatch(child ->
                                    child.name().equals(element) && child.text().equals(value));
        } catch (UnreadableXmlException unreadable) {
            return false;
        }
    }
}
