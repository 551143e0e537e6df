package org.mayday.sbb.ecscf.psap;

import static org.mayday.ims.sip.HeaderName.GEOLOCATION;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION_ROUTING;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Parameters;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Syntax;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.HopRole;
import org.mayday.sbb.Charging;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.11.3: the LRF gets the request itself, and names the PSAPs in a redirection. */
final class Lrf {

    private Lrf() {}

    /** The LRF sees identity and location even if the PSAP is not to (5.11.1). */
    static List<Candidate> candidates(SipRequest request, Dialog dialog, Topology topology) {
        Snapshot snapshot = topology.snapshot();
        if (snapshot.nextHops(HopRole.LRF).isEmpty()) {
            return Collections.emptyList();
        }
        SipRequest query = Charging.onward(
                Regulation.withCallbackNumber(request, snapshot.ecscf()), Charging.type3(snapshot.network()));
        return topology.candidates(HopRole.LRF, query, dialog.with(Dialog.Trait.CHARGED_ONWARD));
    }

    /** The Contacts of a 3xx, the highest q first. */
    static List<PsapTarget> psapsIn(SipResponse redirection, Snapshot snapshot) {
        return RedirectContacts.of(redirection).stream()
                .map(contact -> PsapTarget.named(contact.uri(), new Additions(contact, redirection), snapshot))
                .collect(Collectors.toList());
    }

    /** A reference number takes the place of the caller's identity; a location reference is added to the caller's. */
    private static SipRequest withEmbedded(SipRequest request, NameAddress contact, SipResponse redirection) {
        SipRequest changed = request;
        List<NameAddress> identities = embedded(contact, P_ASSERTED_IDENTITY);
        if (!identities.isEmpty()) {
            changed = changed.withAll(P_ASSERTED_IDENTITY, identities);
        }
        List<NameAddress> locations = embedded(contact, GEOLOCATION);
        externalBody(redirection).ifPresent(locations::add);
        for (NameAddress location : locations) {
            // A cid: would point into a body that is not taken over.
            changed = location.uri().regionMatches(true, 0, "cid:", 0, 4)
                    ? changed
                    : changed.withLast(GEOLOCATION, location);
        }
        List<String> routing = embeddedText(contact, GEOLOCATION_ROUTING);
        // RFC 6442 4.2: the caller's own word stands.
        boolean mayRoute = !routing.isEmpty()
                && routing.get(0).equalsIgnoreCase("yes")
                && !request.has(GEOLOCATION)
                && !request.has(GEOLOCATION_ROUTING);
        return mayRoute ? changed.with(GEOLOCATION_ROUTING, "yes") : changed;
    }

    /** RFC 4483: the location by reference in a message/external-body. */
    private static Optional<NameAddress> externalBody(SipResponse redirection) {
        return BodyPart.typesOf(redirection).stream()
                .filter(type -> type.toLowerCase(Locale.ROOT).startsWith("message/external-body"))
                .map(type -> Parameters.parse(type).get("URL").orElse(""))
                .filter(url -> url.matches("(?i)https?://.+") && NameAddress.isUri(url))
                .findFirst()
                .map(NameAddress::of);
    }

    private static List<NameAddress> embedded(NameAddress contact, HeaderName name) {
        List<NameAddress> values = new ArrayList<>();
        embeddedText(contact, name).forEach(line -> values.addAll(NameAddress.parseAll(Syntax.split(line, ','))));
        return values;
    }

    private static List<String> embeddedText(NameAddress contact, HeaderName name) {
        return Syntax.embedded(contact.uri(), name);
    }

    /** What a redirection adds to the request for one of its PSAPs. */
    static final class Additions implements Serializable {
        private static final long serialVersionUID = 1L;

        private final NameAddress contact;
        private final SipResponse redirection;

        Additions(NameAddress contact, SipResponse redirection) {
            this.contact = contact;
            this.redirection = redirection;
        }

        SipRequest applyTo(SipRequest request) {
            return withEmbedded(request, contact, redirection);
        }
    }
}
