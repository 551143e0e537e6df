package org.mayday.sbb.pcscf.registration;

import static org.mayday.ims.sip.HeaderName.CONTACT;

import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.pcscf.handset.Contacts;
import org.mayday.sbb.pcscf.handset.HandsetRegister;
import org.mayday.sbb.pcscf.handset.PublicIdentities;
import org.mayday.sbb.pcscf.handset.Registration;
import org.mayday.sbb.pcscf.handset.Registrations;
import org.mayday.sbb.pcscf.handset.Subscription;

/** TS 24.229 5.2.2.1, 5.2.2.3: what a final response to a REGISTER does to the handset's registrations. */
final class RegistrationResponse {
    private static final long LONGEST_SECONDS = 0xFFFFFFFFL;

    private final HandsetRegister register;
    private final SipResponse response;

    RegistrationResponse(HandsetRegister register, SipResponse response) {
        this.register = register;
        this.response = response;
    }

    /** Whether there may be anything to store. A REGISTER without Contact only asks. */
    boolean matters() {
        boolean homeFailed = response.is(Status.SERVER_INTERNAL_ERROR) || response.is(Status.SERVER_TIMEOUT);
        return register.request().has(CONTACT) && (response.isSuccess() || (homeFailed && !register.isEmergency()));
    }

    Registrations applyTo(Registrations existing, long now) {
        Optional<NameAddress> contact = response.isSuccess() && !register.deregisters() ? granted() : Optional.empty();
        long seconds = contact.map(each -> Math.min(HandsetRegister.secondsOf(each, response), LONGEST_SECONDS))
                .orElse(0L);
        if (!contact.isPresent() || seconds == 0) {
            return existing.without(this::isTheOneRegistered);
        }
        Registration fresh =
                Registration.of(register, response, contact.get(), now + TimeUnit.SECONDS.toMillis(seconds));
        Subscription running = existing.find(this::isTheOneRegistered)
                .map(Registration::subscription)
                .orElse(Subscription.NONE);
        return existing.with(fresh.with(running));
    }

    boolean isTheOneRegistered(Registration registration) {
        return registration.isEmergency() == register.isEmergency()
                && PublicIdentities.same(
                        registration.addressOfRecord(), register.to().uri());
    }

    /** The handset's contact in the 200, which may list others. If the registrar dropped "sos", it is a normal one. */
    private Optional<NameAddress> granted() {
        Optional<NameAddress> sent = register.contact();
        return response.addresses(CONTACT).stream()
                .filter(listed -> sent.isPresent() && Contacts.same(sent.get(), listed))
                .filter(listed -> register.isEmergency() || !listed.isEmergencyContact())
                .min(Comparator.comparing(listed -> !listed.isEmergencyContact()));
    }
}
