package org.mayday.sbb.scscf.registrar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.mayday.ims.auth.Octets;
import org.mayday.ims.hss.PublicIdentity;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Syntax;
import org.mayday.ra.sip.type.Signer;

/** TS 24.229 5.4.7A, RFC 5627: the URIs that lead to one handset of a user. None of them needs state. */
public final class Gruus {
    private static final String TEMPORARY = "tgruu.";
    private static final int IV_OCTETS = 12;
    private static final int TAG_BITS = 96;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Signer signer;
    private final String domain;

    Gruus(Signer signer, String domain) {
        this.signer = signer;
        this.domain = domain;
    }

    /** The public GRUU of an identity, or of the default one if that is barred or a number. */
    public Optional<String> publicGruu(Binding binding, String identity) {
        Optional<SipUri> base = Stream.concat(
                        Stream.of(identity).filter(binding.profile()::canUse),
                        binding.profile().usableIdentities().stream().map(PublicIdentity::uri))
                .map(SipUri::parse)
                .filter(Optional::isPresent)
                .findFirst()
                .flatMap(uri -> uri);
        return binding.instance()
                .flatMap(instance -> base.map(uri -> uri.with("gr", gr(instance))))
                .map(uri -> binding.isEmergency() ? uri.with("sos", "") : uri)
                .map(SipUri::toString);
    }

    /** A keyed hash takes the place of any instance id but a UUID, since it may be an IMEI. */
    private String gr(String instance) {
        return instance.matches("(?i)urn:uuid:[0-9a-f-]{36}")
                ? instance
                : "urn:uuid:" + UUID.nameUUIDFromBytes(keyed("instance\n" + instance));
    }

    /** A new one each time. All stay valid until the handset registers under another Call-ID. */
    public Optional<String> temporaryGruu(Binding binding) {
        if (binding.isEmergency() || !binding.instance().isPresent()) {
            return Optional.empty();
        }
        byte[] iv = new byte[IV_OCTETS];
        RANDOM.nextBytes(iv);
        try {
            byte[] sealed =
                    cipher(Cipher.ENCRYPT_MODE, iv).doFinal(nameOf(binding).getBytes(UTF_8));
            String user = TEMPORARY + Base64.getUrlEncoder().withoutPadding().encodeToString(Octets.join(iv, sealed));
            return Optional.of("sip:" + user + '@' + domain + ";gr");
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java has no AES-GCM", e);
        }
    }

    /** The bindings that a GRUU of either kind stands for. */
    public List<Binding> resolve(SipUri gruu, Bindings bindings) {
        String gr = Syntax.unescape(gruu.parameters().get("gr").orElse(""));
        if (gr.isEmpty()) {
            String name = open(gruu.user()).orElse(" ");
            return bindings.ofUser(name.substring(name.indexOf(' ') + 1)).stream()
                    .filter(binding -> !binding.isEmergency() && nameOf(binding).equals(name))
                    .collect(Collectors.toList());
        }
        return bindings.ofIdentity(gruu.toString()).stream()
                .filter(binding -> binding.instance()
                        .map(this::gr)
                        .filter(gr::equalsIgnoreCase)
                        .isPresent())
                .collect(Collectors.toList());
    }

    private String nameOf(Binding binding) {
        return signer.seal(new byte[0], "gruu\n" + binding.instance().orElse("") + '\n' + binding.callId())
                + ' '
                + binding.privateIdentity();
    }

    private Optional<String> open(String user) {
        try {
            byte[] octets =
                    Base64.getUrlDecoder().decode(user.startsWith(TEMPORARY) ? user.substring(TEMPORARY.length()) : "");
            if (octets.length <= IV_OCTETS + TAG_BITS / Byte.SIZE) {
                return Optional.empty();
            }
            Cipher cipher = cipher(Cipher.DECRYPT_MODE, Arrays.copyOf(octets, IV_OCTETS));
            return Optional.of(new String(cipher.doFinal(octets, IV_OCTETS, octets.length - IV_OCTETS), UTF_8));
        } catch (GeneralSecurityException | IllegalArgumentException notOurs) {
            return Optional.empty();
        }
    }

    private Cipher cipher(int mode, byte[] iv) throws GeneralSecurityException {
        byte[] key = MessageDigest.getInstance("SHA-256").digest(Octets.join(keyed("gruu key 1"), keyed("gruu key 2")));
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, new SecretKeySpec(key, 0, 16, "AES"), new GCMParameterSpec(TAG_BITS, iv));
        return cipher;
    }

    private byte[] keyed(String context) {
        return signer.seal(new byte[0], context).getBytes(UTF_8);
    }
}
