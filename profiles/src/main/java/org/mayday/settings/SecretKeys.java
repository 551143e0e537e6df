package org.mayday.settings;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.mayday.ims.auth.Octets;
import org.mayday.profiles.csv.TextFile;

/**
 * The keys of {@code store.keyFile}. The first encrypts secrets with AES-256-GCM before they are stored, and any of them
 * decrypts. Its methods throw {@link InvalidSettingException}.
 */
public final class SecretKeys {
    /** Without a key file, secrets are stored as they are. */
    public static final SecretKeys NONE = new SecretKeys(Collections.emptyList(), false);

    /** Sealed and in Base64, so many bytes fill a profile's attribute. */
    public static final int LONGEST_TEXT = 150;

    private static final String SETTING = "setting store.keyFile: ";
    private static final String OFF = "none";

    // A sealed value is this mark, the key's id, a nonce, the ciphertext and its tag.
    private static final int MARK = 0xFF4D5301;
    private static final int NONCE_AT = 8;
    private static final int HEADER = 20;
    private static final int TAG = 16;
    private static final String TEXT_PREFIX = "sealed:";
    private static final Pattern SEALED_TEXT =
            Pattern.compile(TEXT_PREFIX + "/01T(?:[\\p{Alnum}+/]{4}){11,}+(?:[\\p{Alnum}+/]{2}==|[\\p{Alnum}+/]{3}=)?");
    private static final SecureRandom RANDOM = new SecureRandom();

    private final List<byte[]> keys;
    private final boolean sealing;

    private SecretKeys(List<byte[]> keys, boolean sealing) {
        this.keys = keys;
        this.sealing = sealing;
    }

    /** One key a line. A first line {@code none} has secrets decrypted and stored as they are. */
    public static SecretKeys read(Path file) {
        List<String> lines;
        try (BufferedReader text = new TextFile(Files.readAllBytes(file)).open()) {
            lines = text.lines()
                    .map(String::trim)
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .collect(Collectors.toList());
        } catch (IOException unreadable) {
            throw new InvalidSettingException(SETTING + "cannot read " + file);
        }
        boolean off = !lines.isEmpty() && lines.get(0).equals(OFF);
        List<byte[]> keys =
                lines.stream().skip(off ? 1 : 0).map(line -> key(file, line)).collect(Collectors.toList());
        if (keys.isEmpty()) {
            throw new InvalidSettingException(SETTING + file + " holds no key; make one with openssl rand -base64 32");
        }
        return new SecretKeys(keys, !off);
    }

    private static byte[] key(Path file, String line) {
        if (line.matches("\\p{XDigit}{64}")) {
            return Octets.fromHex(line);
        }
        if (line.matches("[A-Za-z0-9+/]{43}=")) {
            return Base64.getDecoder().decode(line);
        }
        throw new InvalidSettingException(
                SETTING + "each line of " + file + " must be 32 bytes in Base64 or hexadecimal");
    }

    public boolean isSealing() {
        return sealing;
    }

    public byte[] seal(byte[] plain) {
        if (!sealing) {
            return plain;
        }
        byte[] nonce = new byte[HEADER - NONCE_AT];
        RANDOM.nextBytes(nonce);
        byte[] sealed = ByteBuffer.allocate(HEADER + plain.length + TAG)
                .putInt(MARK)
                .putInt(idOf(keys.get(0)))
                .put(nonce)
                .array();
        try {
            cipher(Cipher.ENCRYPT_MODE, keys.get(0), sealed).doFinal(plain, 0, plain.length, sealed, HEADER);
            return sealed;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java has no AES-256-GCM", e);
        }
    }

    /** A value that is not sealed is returned as it is. */
    public byte[] open(byte[] stored) {
        if (!isSealed(stored)) {
            return stored;
        }
        String missing = keys.isEmpty()
                ? "the store's secrets are encrypted; name the file with their key"
                : "the store's secrets are encrypted with a key that the file lacks; keep the earlier key as a further line";
        byte[] key = keys.stream()
                .filter(each -> idOf(each) == ByteBuffer.wrap(stored).getInt(Integer.BYTES))
                .findFirst()
                .orElseThrow(() -> new InvalidSettingException(SETTING + missing));
        try {
            return cipher(Cipher.DECRYPT_MODE, key, stored).doFinal(stored, HEADER, stored.length - HEADER);
        } catch (GeneralSecurityException altered) {
            throw new InvalidSettingException(SETTING + "a stored secret has been altered; restore a backup");
        }
    }

    /** Whether a value is stored as it would be now. Its start is enough. */
    public boolean isCurrent(byte[] stored) {
        return isSealed(stored)
                ? sealing && ByteBuffer.wrap(stored).getInt(Integer.BYTES) == idOf(keys.get(0))
                : !sealing;
    }

    public static boolean isSealed(byte[] stored) {
        return stored.length >= HEADER + TAG && ByteBuffer.wrap(stored).getInt() == MARK;
    }

    /** An empty text stays empty. */
    public String seal(String plain) {
        boolean kept = !sealing || plain.isEmpty();
        return kept
                ? plain
                : TEXT_PREFIX + Base64.getEncoder().encodeToString(seal(plain.getBytes(StandardCharsets.UTF_8)));
    }

    public String open(String stored) {
        return isSealed(stored) ? new String(open(bytesOf(stored)), StandardCharsets.UTF_8) : stored;
    }

    public boolean isCurrent(String stored) {
        return isSealed(stored) ? isCurrent(bytesOf(stored)) : !sealing || stored.isEmpty();
    }

    public static boolean isSealed(String stored) {
        return SEALED_TEXT.matcher(stored).matches();
    }

    /** Why the text cannot be stored as a secret, if so. */
    public Optional<String> obstacleTo(String plain) {
        if (isSealed(plain)) {
            return Optional.of("is encrypted; give the secret itself");
        }
        boolean fits = !sealing || plain.getBytes(StandardCharsets.UTF_8).length <= LONGEST_TEXT;
        return fits
                ? Optional.empty()
                : Optional.of("holds more than the " + LONGEST_TEXT + " bytes that fit with store.keyFile");
    }

    private static byte[] bytesOf(String sealed) {
        return Base64.getDecoder().decode(sealed.substring(TEXT_PREFIX.length()));
    }

    private static int idOf(byte[] key) {
        return ByteBuffer.wrap(Octets.sha256().digest(key)).getInt();
    }

    private static Cipher cipher(int mode, byte[] key, byte[] header) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(
                mode,
                new SecretKeySpec(key, "AES"),
                new GCMParameterSpec(TAG * Byte.SIZE, header, NONCE_AT, HEADER - NONCE_AT));
        return cipher;
    }
}
