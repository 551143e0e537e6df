package org.mayday.ra.sip.overload;

import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.PRIORITY;

import java.net.InetAddress;
import java.util.function.Supplier;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.profiles.model.EmergencyTarget;
import org.mayday.profiles.model.Snapshot;
import org.mayday.ra.sip.type.DialogSeals;
import org.mayday.ra.sip.type.Signer;

/** What is proven to be emergency traffic or part of a call in progress. A To tag or a Priority header proves nothing. */
public final class EmergencyTraffic {
    private final Supplier<Snapshot> tables;
    private final ThreadLocal<Signer> signer;

    @SuppressWarnings("ThreadLocalUsage") // The key belongs to this node, and the threads end with it.
    public EmergencyTraffic(Supplier<Snapshot> tables, Supplier<byte[]> signingKey) {
        this.tables = tables;
        signer = ThreadLocal.withInitial(() -> new Signer(signingKey.get()));
    }

    boolean includes(SipRequest request, InetAddress source) {
        if (request.isInDialog()) {
            return DialogSeals.hasGenuineRoute(request, signer.get());
        }
        if (request.is("REGISTER")) {
            return registersForEmergency(request);
        }
        Snapshot snapshot = tables.get();
        return EmergencyTarget.of(request.uri(), snapshot).isPresent()
                || (request.lists(PRIORITY, "psap-callback")
                        && snapshot.network().trusts(source));
    }

    static boolean registersForEmergency(SipRequest register) {
        return register.addresses(CONTACT).stream().anyMatch(NameAddress::isEmergencyContact);
    }

    boolean includes(SipResponse response) {
        return DialogSeals.hasGenuineVia(response, signer.get());
    }
}
