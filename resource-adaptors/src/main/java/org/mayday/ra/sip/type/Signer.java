package org.mayday.ra.sip.type;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** Seals what the node hands to peers and later takes back from them. One thread uses it at a time. */
public final class Signer {
    private static final String ALGORITHM = "HmacSHA256";
    private static final int TAG_OCTETS = 12;

    private static final String CIPHER = "AES/CTR/NoPadding";
    private static final int BLOCK_OCTETS = 16;

    private final Mac mac;

    public Signer(byte[] key) {
        try {
            mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(key, ALGORITHM));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(ALGORITHM + " is missing from this Java", e);
        }
    }

    /** A SIP token that holds the content in the clear, and opens only in the same context. */
    public String seal(byte[] content, String context) {
        byte[] sealed = Arrays.copyOf(content, content.length + TAG_OCTETS);
        System.arraycopy(tag(content, context), 0, sealed, content.length, TAG_OCTETS);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(sealed);
    }

    public Optional<byte[]> open(String token, String context) {
        byte[] sealed;
        try {
            sealed = Base64.getUrlDecoder().decode(token);
        } catch (IllegalArgumentException notOurs) {
            return Optional.empty();
        }
        int length = Math.max(sealed.length - TAG_OCTETS, 0);
        byte[] content = Arrays.copyOf(sealed, length);
        boolean genuine =
                MessageDigest.isEqual(tag(content, context), Arrays.copyOfRange(sealed, length, sealed.length));
        return genuine ? Optional.of(content) : Optional.empty();
    }

    /** Hides content that is then sealed. Its own MAC is the nonce, as in RFC 5297, so equal content gives equal tokens. */
    public byte[] encrypt(byte[] plain) {
        byte[] nonce = tag(plain, "nonce");
        return ByteBuffer.allocate(TAG_OCTETS + plain.length)
                .put(nonce)
                .put(crypt(nonce, plain))
                .array();
    }

    /** Only for what came out of a genuine seal. */
    public byte[] decrypt(byte[] encrypted) {
        return crypt(Arrays.copyOf(encrypted, TAG_OCTETS), Arrays.copyOfRange(encrypted, TAG_OCTETS, encrypted.length));
    }

    private byte[] crypt(byte[] nonce, byte[] content) {
        try {
            Cipher cipher = Cipher.getInstance(CIPHER);
            // No input of tag() begins with these octets, which would be a negative length.
            SecretKeySpec key = new SecretKeySpec(mac.doFinal(new byte[] {-1, -1, -1, -1}), 0, BLOCK_OCTETS, "AES");
            cipher.init(Cipher.ENCRYPT_MODE, key, new IvParameterSpec(Arrays.copyOf(nonce, BLOCK_OCTETS)));
            return cipher.doFinal(content);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(CIPHER + " is missing from this Java", e);
        }
    }

    private byte[] tag(byte[] content, String context) {
        // The length keeps octets from moving between content and context.
        mac.update(ByteBuffer.allocate(Integer.BYTES).putInt(content.length).array());
        mac.update(content);
        return Arrays.copyOf(mac.doFinal(context.getBytes(UTF_8)), TAG_OCTETS);
    }
}
