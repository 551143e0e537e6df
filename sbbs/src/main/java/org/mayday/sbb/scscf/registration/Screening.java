package org.mayday.sbb.scscf.registration;

import static org.mayday.ims.sip.HeaderName.CALL_ID;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.EXPIRES;
import static org.mayday.ims.sip.HeaderName.MIN_EXPIRES;
import static org.mayday.ims.sip.HeaderName.PATH;
import static org.mayday.ims.sip.HeaderName.REQUIRE;
import static org.mayday.ims.sip.HeaderName.UNSUPPORTED;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.profiles.rows.ScscfPolicy;
import org.mayday.sbb.scscf.registrar.Register;

/** What is wrong with a REGISTER whoever sent it, so that the HSS need not be asked (RFC 3261 10.3, TS 24.229 5.4.8.3). */
public final class Screening {
    static final int MOST_CONTACTS = 16;

    private static final int LONGEST_IDENTITY = 255;
    private static final List<String> EXTENSIONS =
            Arrays.asList("path", "gruu", "outbound", "sec-agree", "resource-priority");

    private Screening() {}

    static Optional<Verdict> of(Register register, ScscfPolicy policy) {
        SipRequest request = register.request();
        Optional<String> fault = malformation(register);
        if (fault.isPresent()) {
            return Optional.of(Verdict.refusal(register, Status.BAD_REQUEST, fault.get()));
        }
        List<String> unsupported = request.values(REQUIRE);
        unsupported.removeIf(tag -> EXTENSIONS.contains(tag.toLowerCase(Locale.ROOT)));
        if (!unsupported.isEmpty()) {
            SipResponse refusal = request.response(Status.BAD_EXTENSION).withAll(UNSUPPORTED, unsupported);
            return Optional.of(Verdict.refusal(refusal, "the S-CSCF lacks a required extension"));
        }
        Optional<String> bar = WebToken.bar(request, policy.barredWebRtcFunctions());
        if (bar.isPresent()) {
            return Optional.of(Verdict.refusal(register, Status.FORBIDDEN, bar.get()));
        }
        return register.isEmergency() ? ofEmergency(register) : ofNormal(register, policy);
    }

    private static Optional<String> malformation(Register register) {
        SipRequest request = register.request();
        int contacts = request.values(CONTACT).size();
        if (register.publicIdentity().isEmpty()) {
            return Optional.of("To names no identity");
        }
        if (Math.max(
                        register.publicIdentity().length(),
                        register.privateIdentity().length())
                > LONGEST_IDENTITY) {
            return Optional.of("an identity is longer than " + LONGEST_IDENTITY + " characters");
        }
        if (contacts > MOST_CONTACTS) {
            return Optional.of("there are more than " + MOST_CONTACTS + " contacts");
        }
        if (request.lengthOf(CONTACT, PATH, CALL_ID) > Register.LONGEST_STORED) {
            return Optional.of(
                    "Contact, Path and Call-ID are together longer than " + Register.LONGEST_STORED + " octets");
        }
        if (register.removesAll()) {
            boolean alone = contacts == 1 && request.number(EXPIRES).equals(OptionalLong.of(0));
            return alone ? Optional.empty() : Optional.of("the contact * must stand alone, with Expires: 0");
        }
        long readable = request.addresses(CONTACT).stream()
                .filter(contact -> contact.sipUri().isPresent())
                .count();
        return readable == contacts || register.isEmergency()
                ? Optional.empty()
                : Optional.of("a contact is no SIP URI");
    }

    /** Neither 423 nor 439: they would cost an emergency caller a round trip. */
    private static Optional<Verdict> ofEmergency(Register register) {
        return register.binds()
                ? Optional.empty()
                : Optional.of(
                        Verdict.refusal(register, Status.NOT_IMPLEMENTED, "an emergency binding cannot be removed"));
    }

    private static Optional<Verdict> ofNormal(Register register, ScscfPolicy policy) {
        if (register.contacts().stream()
                .mapToLong(register::secondsOf)
                .anyMatch(seconds -> seconds > 0 && seconds < policy.minExpires())) {
            SipResponse refusal =
                    register.request().response(Status.INTERVAL_TOO_BRIEF).with(MIN_EXPIRES, policy.minExpires());
            return Optional.of(
                    Verdict.refusal(refusal, "a registration lasts at least " + policy.minExpires() + " seconds"));
        }
        boolean wantsFlow =
                register.supports("outbound") && register.contacts().stream().anyMatch(Register::asksForFlow);
        if (wantsFlow && register.pcscfUri().isPresent() && !register.firstHopKeepsFlows()) {
            return Optional.of(
                    Verdict.refusal(register, Status.FIRST_HOP_LACKS_OUTBOUND, "the P-CSCF's Path value has no ob"));
        }
        return Optional.empty();
    }
}
