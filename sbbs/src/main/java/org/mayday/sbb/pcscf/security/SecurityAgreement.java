package org.mayday.sbb.pcscf.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mayday.ims.sip.HeaderName.SECURITY_CLIENT;
import static org.mayday.ims.sip.HeaderName.SECURITY_SERVER;
import static org.mayday.ims.sip.HeaderName.SECURITY_VERIFY;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.secagree.SaSet;
import org.mayday.ims.secagree.SecurityList;
import org.mayday.ims.sip.Protection;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Syntax;
import org.mayday.ra.store.type.RecordKind;
import org.mayday.sbb.pcscf.handset.HandsetRegister;
import org.mayday.sbb.pcscf.handset.RegisterOutcome;
import org.mayday.sbb.pcscf.handset.Registrations;

/**
 * RFC 3329 2.3.1, TS 24.229 5.2.2.2, 5.2.2.4: what both sides offered in the clear. The first protected REGISTER must
 * repeat it, which shows that nobody in between has bid the security down.
 */
final class SecurityAgreement {
    static final RecordKind<SecurityAgreement> KIND = new AgreementRecords();

    /** reg-await-auth. */
    private static final long LIFETIME_MILLIS = 240_000;

    private final byte[] clientDigest;
    private final String server;
    private final long expiry;

    private SecurityAgreement(byte[] clientDigest, String server, long expiry) {
        this.clientDigest = clientDigest;
        this.server = server;
        this.expiry = expiry;
    }

    static SecurityAgreement of(HandsetRegister challenged, List<String> server, long now) {
        return new SecurityAgreement(digestOf(challenged), String.join(", ", server), now + LIFETIME_MILLIS);
    }

    /** A set is its own key. A TLS connection does not exist yet, so the user's address stands for it. */
    static String keyOf(HandsetRegister register, Optional<SaSet> set) {
        String user = IpLiteral.format(register.received().source())
                + ' '
                + register.isEmergency()
                + ' '
                + register.privateIdentity();
        return set.map(each -> "ipsec " + each.id()).orElse("tls " + user);
    }

    /** The refusal of a protected REGISTER, if it deserves one. */
    static Optional<RegisterOutcome> check(
            HandsetRegister register, Registrations existing, Optional<SecurityAgreement> agreed) {
        SipRequest request = register.request();
        String user = register.privateIdentity();
        boolean otherUser = register.set().isPresent()
                ? !register.set().get().privateIdentity().equals(user)
                : existing.find(each -> !each.privateIdentity().equals(user) && !user.isEmpty())
                        .isPresent();
        if (otherUser) {
            return Optional.of(RegisterOutcome.refuse(
                    request, Status.FORBIDDEN, "this protection belongs to another private identity"));
        }
        boolean agreeing = register.set().isPresent()
                ? register.protection().filter(Protection::isTemporary).isPresent()
                : existing.isEmpty() && (agreed.isPresent() || request.has(SECURITY_VERIFY));
        if (!agreeing) {
            return Optional.empty();
        }
        if (!agreed.filter(each -> each.isRepeatedBy(register)).isPresent()) {
            SipResponse refusal = request.response(Status.SECURITY_AGREEMENT_REQUIRED);
            List<String> server = agreed.map(each -> Syntax.split(each.server, ','))
                    .orElse(Collections.singletonList(SecurityList.TLS));
            return Optional.of(RegisterOutcome.respond(
                    refusal.withAll(SECURITY_SERVER, server), "the security lists are not those that were agreed"));
        }
        boolean unproven = !register.set().isPresent() && !register.answersChallenge();
        return unproven
                ? Optional.of(RegisterOutcome.refuse(request, Status.FORBIDDEN, "the challenge is not answered"))
                : Optional.empty();
    }

    private boolean isRepeatedBy(HandsetRegister register) {
        String verify = SecurityList.of(register.request(), SECURITY_VERIFY).canonical();
        return verify.equals(new SecurityList(Syntax.split(server, ',')).canonical())
                && Arrays.equals(clientDigest, digestOf(register));
    }

    /** A digest, because the list's length is up to an unauthenticated sender. */
    private static byte[] digestOf(HandsetRegister register) {
        try {
            String list = SecurityList.of(register.request(), SECURITY_CLIENT).canonical();
            return MessageDigest.getInstance("SHA-256").digest(list.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("SHA-256 is missing from this Java", e);
        }
    }

    private static final class AgreementRecords implements RecordKind<SecurityAgreement> {
        private static final int DIGEST_OCTETS = 32;

        @Override
        public String name() {
            return "sec-agree";
        }

        @Override
        public void write(SecurityAgreement value, DataOutput out) throws IOException {
            out.write(value.clientDigest);
            out.writeUTF(value.server);
            out.writeLong(value.expiry);
        }

        @Override
        public SecurityAgreement read(DataInput in) throws IOException {
            byte[] digest = new byte[DIGEST_OCTETS];
            in.readFully(digest);
            return new SecurityAgreement(digest, in.readUTF(), in.readLong());
        }

        @Override
        public long expiry(SecurityAgreement value) {
            return value.expiry;
        }
    }
}
