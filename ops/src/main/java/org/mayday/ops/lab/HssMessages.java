package org.mayday.ops.lab;

import java.util.List;
import java.util.Optional;
import org.mayday.ims.Cidr;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.auth.AkaKeys;
import org.mayday.ims.auth.Octets;
import org.mayday.ims.hss.AuthData;
import org.mayday.ims.hss.AuthScheme;
import org.mayday.ims.hss.ChargingFunctions;
import org.mayday.ims.hss.HssAnswer;
import org.mayday.ims.hss.HssRequest;
import org.mayday.ims.hss.MultimediaAuth;
import org.mayday.ims.hss.Resynchronisation;
import org.mayday.ims.hss.ServerAssignment;
import org.mayday.ims.hss.UserProfile;
import org.mayday.ra.diameter.base.AvpType;
import org.mayday.ra.diameter.base.Avps;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.cx.Cx;

/** The HSS's half of the Cx coding: it reads the MAR and the SAR, and writes their answers (TS 29.229 6.1). */
final class HssMessages {
    private HssMessages() {}

    static Optional<HssRequest> read(DiameterMessage request) {
        return read(
                request,
                request.avps().text(Cx.USER_NAME).orElse(""),
                request.avps().text(Cx.PUBLIC_IDENTITY).orElse(""));
    }

    /** As if it were about this user. */
    static Optional<HssRequest> read(DiameterMessage request, String user, String identity) {
        Avps avps = request.avps();
        if (request.command() == Cx.SERVER_ASSIGNMENT) {
            return avps.number(Cx.SERVER_ASSIGNMENT_TYPE)
                    .flatMap(ServerAssignment.Type::of)
                    .map(type -> new ServerAssignment(user, identity, false, type));
        }
        Optional<Avps> item = avps.groups(Cx.SIP_AUTH_DATA_ITEM).stream().findFirst();
        Optional<Resynchronisation> stale =
                item.flatMap(each -> each.octets(Cx.SIP_AUTHORIZATION)).flatMap(Resynchronisation::of);
        return item.flatMap(each -> each.text(Cx.SIP_AUTHENTICATION_SCHEME))
                .flatMap(AuthScheme::ofCxName)
                .map(scheme -> new MultimediaAuth(user, identity, false, scheme, stale.orElse(null)));
    }

    static DiameterMessage write(HssAnswer answer, DiameterMessage request, Origin origin) {
        return switch (answer.result()) {
            case SUCCESS -> success(answer, request, origin);
            case USER_UNKNOWN -> Cx.refusal(request, origin, Cx.USER_UNKNOWN);
            case IDENTITIES_DONT_MATCH -> Cx.refusal(request, origin, Cx.IDENTITIES_DONT_MATCH);
            case SCHEME_UNSUPPORTED -> Cx.refusal(request, origin, Cx.AUTH_SCHEME_NOT_SUPPORTED);
            case REFUSED -> Cx.complete(request.answer(origin, Cx.AUTHORIZATION_REJECTED));
            case FAILED, AWAY -> Cx.complete(request.answer(origin, Cx.UNABLE_TO_COMPLY));
        };
    }

    private static DiameterMessage success(HssAnswer answer, DiameterMessage request, Origin origin) {
        DiameterMessage message = Cx.complete(request.answer(origin, BaseProtocol.SUCCESS));
        Avps avps = message.avps()
                .add(Cx.USER_NAME, request.avps().text(Cx.USER_NAME).orElse(""));
        answer.authData()
                .ifPresent(data ->
                        addAuthData(avps.add(Cx.SIP_NUMBER_AUTH_ITEMS, 1).addGroup(Cx.SIP_AUTH_DATA_ITEM), data));
        answer.profile().ifPresent(profile -> addProfile(avps, profile));
        return message;
    }

    private static void addAuthData(Avps item, AuthData data) {
        item.add(Cx.SIP_AUTHENTICATION_SCHEME, data.scheme().cxName());
        if (data instanceof AuthData.Aka aka) {
            AkaKeys keys = aka.vector().keys();
            item.add(Cx.SIP_AUTHENTICATE, aka.vector().nonce().octets())
                    .add(Cx.SIP_AUTHORIZATION, keys.res())
                    .add(Cx.CONFIDENTIALITY_KEY, keys.ck())
                    .add(Cx.INTEGRITY_KEY, keys.ik());
        } else if (data instanceof AuthData.Password password) {
            item.addGroup(Cx.SIP_DIGEST_AUTHENTICATE)
                    .add(Cx.DIGEST_REALM, password.realm())
                    .add(Cx.DIGEST_ALGORITHM, "MD5")
                    .add(Cx.DIGEST_QOP, "auth")
                    .add(Cx.DIGEST_HA1, password.ha1());
        } else if (data instanceof AuthData.Bearer bearer) {
            bearer.addresses().forEach(block -> addAddress(item, block));
        } else if (data instanceof AuthData.Lines lines) {
            lines.identifiers().forEach(line -> item.add(Cx.LINE_IDENTIFIER, line));
        }
    }

    private static void addAddress(Avps item, Cidr block) {
        byte[] address =
                IpLiteral.parse(block.toString().split("/", 2)[0]).orElseThrow().getAddress();
        if (address.length == Integer.BYTES) {
            item.add(Cx.FRAMED_IP_ADDRESS, address);
        } else {
            item.add(Cx.FRAMED_IPV6_PREFIX, Octets.join(new byte[] {0, (byte) block.prefixLength()}, address));
        }
    }

    private static void addProfile(Avps avps, UserProfile profile) {
        avps.add(Cx.USER_DATA, profile.document());
        ChargingFunctions charging = profile.charging();
        if (!charging.headerLines().isEmpty()) {
            Avps group = avps.addGroup(Cx.CHARGING_INFORMATION);
            addNames(group, charging.ecf(), Cx.PRIMARY_ECF, Cx.SECONDARY_ECF);
            addNames(group, charging.ccf(), Cx.PRIMARY_CCF, Cx.SECONDARY_CCF);
        }
    }

    private static void addNames(Avps group, List<String> names, AvpType... types) {
        for (int i = 0; i < Math.min(names.size(), types.length); i++) {
            group.add(types[i], names.get(i));
        }
    }
}
