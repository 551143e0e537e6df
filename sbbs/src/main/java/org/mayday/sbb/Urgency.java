package org.mayday.sbb;

import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.PRIORITY;

import java.util.function.Predicate;
import java.util.function.Supplier;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.model.EmergencyTarget;
import org.mayday.profiles.model.Snapshot;

/** The requests that an overloaded node refuses last. It runs on the sockets' threads, outside any SBB. */
final class Urgency implements Predicate<SipRequest> {
    private final Supplier<Snapshot> tables;

    Urgency(Supplier<Snapshot> tables) {
        this.tables = tables;
    }

    @Override
    public boolean test(SipRequest request) {
        if (request.is("REGISTER")) {
            return request.addresses(CONTACT).stream().anyMatch(NameAddress::isEmergencyContact);
        }
        return request.lists(PRIORITY, "psap-callback")
                || EmergencyTarget.of(request.uri(), tables.get()).isPresent();
    }
}
