package org.mayday.sbb.pcscf.registration;

import static org.mayday.ims.sip.HeaderName.ACCEPT;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.EVENT;
import static org.mayday.ims.sip.HeaderName.EXPIRES;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;
import org.mayday.ra.sip.type.Signer;
import org.mayday.sbb.Charging;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.pcscf.handset.Association;
import org.mayday.sbb.pcscf.handset.HandsetRegister;
import org.mayday.sbb.pcscf.handset.HomeNetwork;
import org.mayday.sbb.pcscf.handset.Registration;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.2.3: the P-CSCF's subscription to the reg event package (RFC 3680) of a user. */
final class RegEventSubscription {
    /** Well past a registration's end, so that most refreshes find the subscription still running. */
    private static final long EXTRA_SECONDS = 600_000;

    private static final long RENEW_AHEAD_MILLIS = 600_000;
    private static final long SOONEST_RENEWAL_MILLIS = 1000;

    private final HandsetRegister register;
    private final Registration registration;
    private final Topology topology;

    RegEventSubscription(HandsetRegister register, Registration registration, Topology topology) {
        this.register = register;
        this.registration = registration;
        this.topology = topology;
    }

    SipRequest request(Signer signer, long now) {
        String identity = registration
                .identities()
                .defaultIdentity()
                .orElse(register.to())
                .uri();
        NameAddress path = NameAddress.of(
                Association.pathOf(register.received(), false, signer).toString());
        HostPort address = Association.hostOf(register.received());
        // The flow token in Contact leads each NOTIFY to its registration, on any node.
        SipUri contact = SipUri.of(register.association().flowToken(false, signer), address);
        long seconds = TimeUnit.MILLISECONDS.toSeconds(registration.expiry() - now) + EXTRA_SECONDS;
        SipRequest request = SipRequest.initial(
                        "SUBSCRIBE", identity, NameAddress.of("sip:" + address), NameAddress.of(identity))
                .with(EVENT, "reg")
                .with(ACCEPT, RegEventNotification.MEDIA_TYPE)
                .with(EXPIRES, seconds)
                .with(CONTACT, NameAddress.of(contact.toString()))
                .with(P_ASSERTED_IDENTITY, path);
        return Charging.with(
                request,
                Charging.newVector()
                        .with(
                                Charging.ORIG_IOI,
                                Charging.type1(topology.snapshot().network())));
    }

    /** The way that the REGISTER took. */
    List<Candidate> candidates(SipRequest request, Dialog dialog) {
        return HomeNetwork.of(registration.registrar(), topology.snapshot()).entries(request, dialog, topology);
    }

    static long expiryOf(SipMessage<?> message, long now) {
        return now
                + TimeUnit.SECONDS.toMillis(Math.min(message.number(EXPIRES).orElse(EXTRA_SECONDS), Integer.MAX_VALUE));
    }

    /** Ten minutes before the end, or halfway through a short subscription. */
    static long renewalDelay(long lifetimeMillis) {
        return Math.max(Math.max(lifetimeMillis - RENEW_AHEAD_MILLIS, lifetimeMillis / 2), SOONEST_RENEWAL_MILLIS);
    }
}
