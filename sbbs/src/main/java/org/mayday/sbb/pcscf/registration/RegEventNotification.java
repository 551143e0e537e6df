package org.mayday.sbb.pcscf.registration;

import static org.mayday.ims.sip.HeaderName.SUBSCRIPTION_STATE;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Syntax;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ims.xml.Xml;
import org.mayday.ra.sip.type.Signer;
import org.mayday.sbb.pcscf.handset.Association;
import org.mayday.sbb.pcscf.handset.Contacts;
import org.mayday.sbb.pcscf.handset.Registration;
import org.mayday.sbb.pcscf.handset.RegistrationStore;
import org.mayday.sbb.pcscf.handset.Subscription;

/** TS 24.229 5.2.4, 5.2.5.2: what a NOTIFY of the reg event package (RFC 3680) does to a registration. */
public final class RegEventNotification {
    static final String MEDIA_TYPE = "application/reginfo+xml";

    private static final String REGINFO = "urn:ietf:params:xml:ns:reginfo";

    private final SipRequest notify;

    public RegEventNotification(SipRequest notify) {
        this.notify = notify;
    }

    /** Changes the stored registration whose subscription the NOTIFY belongs to; false if there is none. */
    public boolean apply(RegistrationStore store, Signer signer) {
        String callId = notify.callId();
        Optional<Association> handset = SipUri.parse(notify.uri())
                .flatMap(uri -> Association.ofFlowToken(uri.user(), signer))
                .filter(named -> store.of(named)
                        .find(each -> each.subscription().callId().equals(callId))
                        .isPresent());
        long now = System.currentTimeMillis();
        handset.ifPresent(named ->
                store.change(named, all -> all.changeSubscribed(callId, each -> applyTo(each, now))));
        return handset.isPresent();
    }

    /** Empty once no identity is left. A document that cannot be read changes nothing. */
    Optional<Registration> applyTo(Registration registration, long now) {
        Registration changed = registration;
        for (Xml element : registrationElements()) {
            changed = apply(element, changed, now);
        }
        if (notify.header(SUBSCRIPTION_STATE)
                .orElse("")
                .toLowerCase(Locale.ROOT)
                .startsWith("terminated")) {
            changed = changed.with(Subscription.NONE);
        }
        return changed.identities().all().isEmpty() ? Optional.empty() : Optional.of(changed);
    }

    private static Registration apply(Xml element, Registration registration, long now) {
        String identity = element.attribute("aor");
        String ours = registration.contact().map(NameAddress::uri).orElse("");
        // Other handsets may have registered the same identity.
        Optional<Xml> contact = element.all(REGINFO, "contact").stream()
                .filter(each -> each.first(REGINFO, "uri")
                        .filter(uri -> Contacts.sameAddress(uri.text(), ours))
                        .isPresent())
                .min(Comparator.comparing(RegEventNotification::isTerminated));
        if (isTerminated(element)
                || contact.filter(RegEventNotification::isTerminated).isPresent()) {
            return registration.with(registration.identities().without(identity));
        }
        if (!contact.isPresent()) {
            return registration;
        }
        Registration active = registration.with(registration.identities().with(identity));
        OptionalLong seconds = Syntax.number(contact.get().attribute("expires"));
        if (!contact.get().attribute("event").equals("shortened") || !seconds.isPresent()) {
            return active;
        }
        long left = Math.min(TimeUnit.SECONDS.toMillis(seconds.getAsLong()), active.expiry() - now);
        return active.until(now + left);
    }

    private static boolean isTerminated(Xml element) {
        return element.attribute("state").equals("terminated");
    }

    private List<Xml> registrationElements() {
        Optional<BodyPart> part =
                BodyPart.of(notify).stream().filter(each -> each.is(MEDIA_TYPE)).findFirst();
        try {
            return part.isPresent()
                    ? Xml.parse(part.get().content()).all(REGINFO, "registration")
                    : Collections.emptyList();
        } catch (UnreadableXmlException unreadable) {
            return Collections.emptyList();
        }
    }
}
