package org.mayday.sbb.pcscf.handset;

import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.EXPIRES;
import static org.mayday.ims.sip.HeaderName.PROXY_REQUIRE;
import static org.mayday.ims.sip.HeaderName.REQUIRE;
import static org.mayday.ims.sip.HeaderName.SECURITY_CLIENT;
import static org.mayday.ims.sip.HeaderName.TO;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.Imei;
import org.mayday.ims.Imsi;
import org.mayday.ims.secagree.Cipher;
import org.mayday.ims.secagree.SaEnd;
import org.mayday.ims.secagree.SaSet;
import org.mayday.ims.secagree.SecurityList;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Parameters;
import org.mayday.ims.sip.Protection;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;
import org.mayday.ra.sip.ipsec.type.SaProposal;

/** A handset's REGISTER, read for what the P-CSCF asks of it. */
public final class HandsetRegister implements Serializable {
    private static final long serialVersionUID = 1L;
    /** RFC 3261 10.2.1.1. */
    private static final long DEFAULT_SECONDS = 3600;

    private final Received<SipRequest> received;

    public HandsetRegister(Received<SipRequest> received) {
        this.received = received;
    }

    /** The lifetime of a contact in a REGISTER or its 200. */
    public static long secondsOf(NameAddress contact, SipMessage<?> message) {
        return contact.parameters()
                .number("expires")
                .orElse(message.number(EXPIRES).orElse(DEFAULT_SECONDS));
    }

    public Received<SipRequest> received() {
        return received;
    }

    public SipRequest request() {
        return received.message();
    }

    public Association association() {
        return Association.of(received);
    }

    Destination flow() {
        return Destination.senderOf(received);
    }

    public NameAddress to() {
        return request()
                .address(TO)
                .orElse(NameAddress.of("sip:unknown@unknown.invalid"))
                .withParameters(Parameters.NONE);
    }

    /** The contact to bind: the emergency one if there is one, and one that stays before one that is removed. */
    public Optional<NameAddress> contact() {
        Comparator<NameAddress> emergencyFirst = Comparator.comparing(contact -> !contact.isEmergencyContact());
        return request().addresses(CONTACT).stream()
                .min(emergencyFirst.thenComparing(contact -> secondsOf(contact, request()) == 0));
    }

    public boolean isEmergency() {
        return contact().filter(NameAddress::isEmergencyContact).isPresent();
    }

    public boolean deregisters() {
        boolean all = request().lists(CONTACT, "*");
        return all
                || contact()
                        .filter(contact -> secondsOf(contact, request()) == 0)
                        .isPresent();
    }

    public Optional<Credentials> credentials() {
        return request().header(AUTHORIZATION).map(Credentials::parse);
    }

    public String privateIdentity() {
        String name = credentials().flatMap(each -> each.get("username")).orElse("");
        return name.substring(0, Math.min(name.length(), 255));
    }

    public boolean requiresSecurityAgreement() {
        return request().lists(REQUIRE, "sec-agree") || request().lists(PROXY_REQUIRE, "sec-agree");
    }

    /** The mechanisms in Security-Client that protect media, not signalling. */
    public List<String> mediaSecurity() {
        return SecurityList.of(request(), SECURITY_CLIENT).forMedia();
    }

    public Optional<Protection> protection() {
        return received.flow().protection();
    }

    /** The security associations that it came over. */
    public Optional<SaSet> set() {
        return protection().flatMap(Protection::set);
    }

    /** The set that it asks for, with the best cipher that both sides have. AKA needs a private identity. */
    public Optional<SaProposal> proposal() {
        SecurityList offers = SecurityList.of(request(), SECURITY_CLIENT);
        for (Cipher cipher : Cipher.values()) {
            Optional<SaEnd> ue = SaEnd.offered(offers, cipher, received.source());
            if (ue.isPresent() && !privateIdentity().isEmpty()) {
                return Optional.of(
                        new SaProposal(ue.get(), cipher, privateIdentity(), isEmergency(), !set().isPresent()));
            }
        }
        return Optional.empty();
    }

    public boolean answersChallenge() {
        return credentials().flatMap(each -> each.get("response")).isPresent();
    }

    public boolean isSameUserAndKind(Registration registration) {
        return registration.isEmergency() == isEmergency()
                && !privateIdentity().isEmpty()
                && registration.privateIdentity().equals(privateIdentity());
    }

    /** The IMSI in a temporary public user identity (TS 24.229 5.2.10.1 note 4). */
    public Optional<Imsi> imsi() {
        return to().sipUri().map(SipUri::user).flatMap(Imsi::parse);
    }

    public Optional<Imei> imei() {
        return contact()
                .flatMap(contact -> contact.parameters().get("+sip.instance"))
                .flatMap(Imei::fromUrn);
    }
}
