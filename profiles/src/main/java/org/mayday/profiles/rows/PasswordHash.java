package org.mayday.profiles.rows;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.mayday.ims.auth.Octets;
import org.mayday.profiles.table.BadValueException;

/** A user's password as it is stored: PBKDF2 with HMAC-SHA-256 (RFC 8018). */
public final class PasswordHash {
    private static final int ROUNDS = 600_000;
    private static final int SHORTEST = 8;
    private static final Pattern STORED =
            Pattern.compile("pbkdf2-sha256:([1-9]\\d{0,6}):((?:\\p{XDigit}{2}){1,32}):(\\p{XDigit}{64})");

    /** No password fits it, and trying one takes as long as for a user who exists. */
    public static final PasswordHash NOBODY = new PasswordHash(ROUNDS, new byte[16], new byte[32]);

    private final int rounds;
    private final byte[] salt;
    private final byte[] hash;

    private PasswordHash(int rounds, byte[] salt, byte[] hash) {
        this.rounds = rounds;
        this.salt = salt;
        this.hash = hash;
    }

    public static boolean isHash(String text) {
        return STORED.matcher(text).matches();
    }

    /** Reads a stored hash, or makes one of a password. */
    static PasswordHash of(String text) {
        Matcher parts = STORED.matcher(text);
        if (parts.matches()) {
            return new PasswordHash(
                    Integer.parseInt(parts.group(1)), Octets.fromHex(parts.group(2)), Octets.fromHex(parts.group(3)));
        }
        if (text.length() < SHORTEST) {
            throw new BadValueException("needs at least " + SHORTEST + " characters");
        }
        byte[] salt = new byte[16];
        new SecureRandom().nextBytes(salt);
        return new PasswordHash(ROUNDS, salt, derive(text, salt, ROUNDS));
    }

    /** Takes a good part of a second. The password is brought to the form that a table's cell has. */
    public boolean matches(String password) {
        String cell = Normalizer.normalize(password.replaceAll("[\\s\\p{Z}]", " "), Normalizer.Form.NFC)
                .trim();
        return !cell.isEmpty() && MessageDigest.isEqual(hash, derive(cell, salt, rounds));
    }

    private static byte[] derive(String password, byte[] salt, int rounds) {
        try {
            return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(new PBEKeySpec(password.toCharArray(), salt, rounds, 256))
                    .getEncoded();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java has no PBKDF2", e);
        }
    }

    @Override
    public String toString() {
        return "pbkdf2-sha256:" + rounds + ":" + Octets.hex(salt) + ":" + Octets.hex(hash);
    }
}
