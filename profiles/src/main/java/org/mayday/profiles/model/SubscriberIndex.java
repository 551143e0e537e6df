package org.mayday.profiles.model;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.mayday.ims.hss.PublicIdentity;
import org.mayday.ims.sip.SipUri;
import org.mayday.profiles.rows.Subscriber;
import org.mayday.profiles.table.Rows;

/** The public user identities that {@code subscribers} has and does not bar. */
final class SubscriberIndex {
    private final Set<String> identities = new HashSet<>();
    private final Set<String> domains = new HashSet<>();

    SubscriberIndex(Rows<Subscriber> subscribers) {
        for (Subscriber subscriber : subscribers.all()) {
            subscriber
                    .identities()
                    .forEach(uri -> SipUri.parse(uri)
                            .ifPresent(sip -> domains.add(sip.hostPort().host().toLowerCase(Locale.ROOT))));
            subscriber.identities().stream()
                    .filter(uri -> !subscriber.bars(uri))
                    .forEach(uri -> identities.add(PublicIdentity.canonical(uri)));
        }
    }

    boolean has(String identity) {
        return identities.contains(PublicIdentity.canonical(identity));
    }

    boolean hasDomain(String domain) {
        return domains.contains(domain.toLowerCase(Locale.ROOT));
    }
}
