package org.mayday.ra.diameter.cx;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.mayday.ims.Cidr;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.auth.AkaKeys;
import org.mayday.ims.auth.AkaNonce;
import org.mayday.ims.auth.AkaVector;
import org.mayday.ims.hss.AuthData;
import org.mayday.ims.hss.AuthScheme;
import org.mayday.ims.hss.ChargingFunctions;
import org.mayday.ims.hss.HssAnswer;
import org.mayday.ims.hss.HssAnswer.Result;
import org.mayday.ims.hss.UserProfile;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ra.diameter.base.AvpType;
import org.mayday.ra.diameter.base.Avps;
import org.mayday.ra.diameter.base.DiameterMessage;

/** Reads the MAA and the SAA (TS 29.229 6.1.8, 6.1.4). */
final class CxAnswers {
    private static final int LONGEST_NAME = 255;

    private CxAnswers() {}

    static HssAnswer read(DiameterMessage answer) {
        Avps avps = answer.avps();
        if (!answer.isSuccess()) {
            return HssAnswer.failure(resultOf(answer), "the HSS answered " + answer.result() + meaningOf(answer));
        }
        if (answer.command() == Cx.MULTIMEDIA_AUTH) {
            return avps.groups(Cx.SIP_AUTH_DATA_ITEM).stream()
                    .findFirst()
                    .flatMap(CxAnswers::authData)
                    .map(HssAnswer::of)
                    .orElse(HssAnswer.failure(Result.FAILED, "the HSS sent no usable authentication data"));
        }
        Optional<byte[]> document = avps.octets(Cx.USER_DATA);
        try {
            return document.isPresent()
                    ? HssAnswer.of(
                            new UserProfile(document.get(), charging(avps).orElse(ChargingFunctions.NONE)))
                    : HssAnswer.success();
        } catch (UnreadableXmlException unusable) {
            return HssAnswer.failure(Result.FAILED, "the HSS's user profile is unusable, as " + unusable.getMessage());
        }
    }

    /** Whether a UAA has a result of the class Success (RFC 6733 7.1.2), experimental or not. */
    static boolean isAuthorised(DiameterMessage answer) {
        return answer.experimentalResult().orElseGet(answer::result) / 1000 == 2;
    }

    private static String meaningOf(DiameterMessage answer) {
        switch (answer.experimentalResult().orElse(0L).intValue()) {
            case Cx.ROAMING_NOT_ALLOWED:
                return " (roaming not allowed; from Open5GS, a missing AVP)";
            case Cx.INVALID_VALUE_AT_OPEN5GS:
                return " (already registered; from Open5GS, a bad value)";
            default:
                return "";
        }
    }

    /** The same numbers mean other things in Result-Code than in Experimental-Result-Code. */
    private static Result resultOf(DiameterMessage answer) {
        if (!answer.experimentalResult().isPresent()) {
            return answer.result() == Cx.AUTHORIZATION_REJECTED ? Result.REFUSED : Result.FAILED;
        }
        switch (answer.experimentalResult().get().intValue()) {
            case Cx.USER_UNKNOWN:
                return Result.USER_UNKNOWN;
            case Cx.IDENTITIES_DONT_MATCH:
                return Result.IDENTITIES_DONT_MATCH;
            case Cx.AUTH_SCHEME_NOT_SUPPORTED:
                return Result.SCHEME_UNSUPPORTED;
            default:
                return Result.REFUSED;
        }
    }

    static Optional<ChargingFunctions> charging(Avps message) {
        return message.groups(Cx.CHARGING_INFORMATION).stream()
                .findFirst()
                .map(group -> new ChargingFunctions(
                        names(group, Cx.PRIMARY_CCF, Cx.SECONDARY_CCF),
                        names(group, Cx.PRIMARY_ECF, Cx.SECONDARY_ECF)));
    }

    private static List<String> names(Avps group, AvpType... types) {
        List<String> names = new ArrayList<>();
        for (AvpType type : types) {
            name(group, type).ifPresent(names::add);
        }
        return names;
    }

    private static Optional<String> name(Avps group, AvpType type) {
        return group.text(type).filter(name -> !name.isEmpty() && name.length() <= LONGEST_NAME);
    }

    private static Optional<AuthData> authData(Avps item) {
        switch (item.text(Cx.SIP_AUTHENTICATION_SCHEME)
                .flatMap(AuthScheme::ofCxName)
                .orElse(AuthScheme.UNKNOWN)) {
            case AKA:
                return vector(item).map(AuthData.Aka::new);
            case DIGEST:
                return item.groups(Cx.SIP_DIGEST_AUTHENTICATE).stream()
                        .findFirst()
                        .flatMap(CxAnswers::password);
            case GIBA:
                return Optional.of(new AuthData.Bearer(addresses(item)));
            case NASS:
                return Optional.of(new AuthData.Lines(item.texts(Cx.LINE_IDENTIFIER)));
            default:
                return Optional.empty();
        }
    }

    private static Optional<AkaVector> vector(Avps item) {
        Optional<AkaNonce> nonce = item.octets(Cx.SIP_AUTHENTICATE).flatMap(AkaNonce::of);
        Optional<byte[]> xres = item.octets(Cx.SIP_AUTHORIZATION).filter(octets -> octets.length >= 4);
        Optional<byte[]> ck = item.octets(Cx.CONFIDENTIALITY_KEY).filter(octets -> octets.length == 16);
        Optional<byte[]> ik = item.octets(Cx.INTEGRITY_KEY).filter(octets -> octets.length == 16);
        if (!nonce.isPresent() || !xres.isPresent() || !ck.isPresent() || !ik.isPresent()) {
            return Optional.empty();
        }
        return Optional.of(new AkaVector(nonce.get(), new AkaKeys(xres.get(), ck.get(), ik.get())));
    }

    private static Optional<AuthData> password(Avps digest) {
        Optional<String> ha1 = digest.text(Cx.DIGEST_HA1).filter(text -> text.matches("\\p{XDigit}{32}"));
        return name(digest, Cx.DIGEST_REALM)
                .flatMap(realm -> ha1.map(hash -> new AuthData.Password(realm, hash.toLowerCase(Locale.ROOT))));
    }

    private static List<Cidr> addresses(Avps item) {
        List<Cidr> addresses = new ArrayList<>();
        item.octets(Cx.FRAMED_IP_ADDRESS)
                .filter(octets -> octets.length == 4)
                .flatMap(octets -> block(octets, 32))
                .ifPresent(addresses::add);
        // A reserved octet, the prefix length, and as much of the prefix as that needs (RFC 3162 2.3).
        item.octets(Cx.FRAMED_IPV6_PREFIX)
                .filter(octets -> octets.length > 2 && octets[1] != 0)
                .flatMap(octets -> block(Arrays.copyOfRange(octets, 2, 18), Byte.toUnsignedInt(octets[1])))
                .ifPresent(addresses::add);
        return addresses;
    }

    private static Optional<Cidr> block(byte[] address, int prefixLength) {
        try {
            return Cidr.parse(IpLiteral.format(InetAddress.getByAddress(address)) + '/' + prefixLength);
        } catch (UnknownHostException wrongLength) {
            return Optional.empty();
        }
    }
}
