package org.mayday.sbb.scscf.registrar;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.security.SecureRandom;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.auth.AkaVector;
import org.mayday.ims.auth.Digest;
import org.mayday.ims.auth.DigestAlgorithm;
import org.mayday.ims.auth.Octets;
import org.mayday.ims.hss.AuthData;
import org.mayday.ims.hss.AuthScheme;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.Syntax;

/** A 401 that awaits its answer (TS 24.229 5.4.1.2.1A, 5.4.1.2.1B), with what is needed to check that. */
public final class Challenge {
    /** The timer reg-await-auth. */
    public static final long LIFE_MILLIS = 240_000;

    private static final SecureRandom RANDOM = new SecureRandom();

    private final DigestAlgorithm algorithm;
    private final String nonce;
    private final String ha1;
    private final String callId;
    private final long expiry;
    private final int resynchronisations;
    private final long count;

    private Challenge(
            DigestAlgorithm algorithm,
            String nonce,
            String ha1,
            String callId,
            long expiry,
            int resynchronisations,
            long count) {
        this.algorithm = algorithm;
        this.nonce = nonce;
        this.ha1 = ha1;
        this.callId = callId;
        this.expiry = expiry;
        this.resynchronisations = resynchronisations;
        this.count = count;
    }

    public static Challenge digest(Register register, AuthData.Password password, long now) {
        byte[] random = new byte[16];
        RANDOM.nextBytes(random);
        return new Challenge(
                DigestAlgorithm.MD5,
                Octets.hex(random),
                password.ha1(),
                register.request().callId(),
                now + LIFE_MILLIS,
                0,
                0);
    }

    public static Challenge aka(
            Register register,
            DigestAlgorithm algorithm,
            AkaVector vector,
            String realm,
            int resynchronisations,
            long now) {
        String ha1 = algorithm.ha1(register.privateIdentity(), realm, algorithm.password(vector.keys()));
        return new Challenge(
                algorithm,
                vector.nonce().toString(),
                ha1,
                register.request().callId(),
                now + LIFE_MILLIS,
                resynchronisations,
                0);
    }

    /** The value of WWW-Authenticate. */
    public Credentials header(String realm) {
        return Credentials.digest()
                .with("realm", Syntax.quote(realm))
                .with("nonce", Syntax.quote(nonce))
                .with("algorithm", algorithm.toString())
                .with("qop", "\"auth\"");
    }

    public AuthScheme scheme() {
        return algorithm.isAka() ? AuthScheme.AKA : AuthScheme.DIGEST;
    }

    public String nonce() {
        return nonce;
    }

    long expiry() {
        return expiry;
    }

    /** The highest nonce count that was accepted. */
    long count() {
        return count;
    }

    /** How many challenges before this one the USIM found stale. */
    public int resynchronisations() {
        return resynchronisations;
    }

    /** An AKA challenge must be answered in the call in which it was made. */
    public boolean fitsCallOf(Register register) {
        return !algorithm.isAka() || callId.equals(register.request().callId());
    }

    public boolean isAnsweredBy(Credentials credentials) {
        return new Digest(algorithm, ha1).accepts("REGISTER", credentials);
    }

    /** Whether the nonce count is above all that were accepted. */
    boolean isFresh(Credentials credentials) {
        return countOf(credentials) > count;
    }

    /** The challenge after a right answer. A vector serves once, and so does a nonce that is used without a count. */
    Optional<Challenge> after(Credentials credentials) {
        if (algorithm.isAka() || !credentials.get("qop").isPresent()) {
            return Optional.empty();
        }
        return Optional.of(new Challenge(algorithm, nonce, ha1, callId, expiry, 0, countOf(credentials)));
    }

    private static long countOf(Credentials credentials) {
        if (!credentials.get("qop").isPresent()) {
            return 1;
        }
        return credentials
                .get("nc")
                .filter(nc -> nc.matches("\\p{XDigit}{1,8}"))
                .map(nc -> Long.parseLong(nc, 16))
                .orElse(0L);
    }

    /** The Authentication-Info by which a digest client knows the network (RFC 7616 3.5): one line, or none. */
    public List<String> proofFor(Credentials credentials) {
        if (!after(credentials).isPresent()) {
            return Collections.emptyList();
        }
        return Collections.singletonList(
                "qop=auth,rspauth=" + Syntax.quote(new Digest(algorithm, ha1).response("", credentials)) + ",cnonce="
                        + Syntax.quote(credentials.get("cnonce").orElse("")) + ",nc="
                        + credentials.get("nc").orElse(""));
    }

    void writeTo(DataOutput out) throws IOException {
        out.writeUTF(algorithm.toString());
        out.writeUTF(nonce);
        out.writeUTF(ha1);
        out.writeUTF(callId);
        out.writeLong(expiry);
        out.writeByte(resynchronisations);
        out.writeLong(count);
    }

    static Challenge readFrom(DataInput in) throws IOException {
        DigestAlgorithm algorithm =
                DigestAlgorithm.parse(in.readUTF()).orElseThrow(() -> new IOException("no such algorithm"));
        return new Challenge(
                algorithm, in.readUTF(), in.readUTF(), in.readUTF(), in.readLong(), in.readByte(), in.readLong());
    }
}
