package org.mayday.sbb.ecscf.psap;

import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_PREFERRED_IDENTITY;

import java.util.List;
import java.util.Optional;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.Imei;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Parameters;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;
import org.mayday.profiles.rows.EcscfPolicy;
import org.mayday.sbb.steps.AccessHeaders;

/** TS 24.229 5.11.2 steps 11 and 12: what a regulator may want the PSAP to be told of the caller. */
public final class Regulation {
    private Regulation() {}

    static SipRequest apply(SipRequest request, EcscfPolicy policy) {
        return withCategory(withCallbackNumber(request, policy), policy);
    }

    static Optional<String> instanceOf(SipRequest request) {
        return request.address(CONTACT).flatMap(contact -> contact.parameters().get("+sip.instance"));
    }

    /** Step 11: a number that cannot be dialled tells the PSAP that the caller has no credentials. */
    static SipRequest withCallbackNumber(SipRequest request, EcscfPolicy policy) {
        if (request.has(P_ASSERTED_IDENTITY) || !policy.callbackNumber().isPresent()) {
            return request;
        }
        Optional<String> number = imeiOf(request).flatMap(policy::callbackNumberFor);
        String uri = number.orElse(policy.callbackNumber().get().replace("{imei7}", "0000000"));
        return request.with(P_ASSERTED_IDENTITY, NameAddress.of(uri));
    }

    /** From the instance id or, for a caller without one, from its equipment identity (TS 23.003 13.13). */
    public static Optional<Imei> imeiOf(SipRequest request) {
        Optional<Imei> instance = instanceOf(request).flatMap(Imei::fromUrn);
        if (instance.isPresent()) {
            return instance;
        }
        Optional<String> user = request.address(P_PREFERRED_IDENTITY)
                .flatMap(NameAddress::sipUri)
                .map(SipUri::user);
        return user.filter(text -> text.contains("-")).flatMap(Imei::parse);
    }

    /** Step 12 and 7.2A.12: parameters of each asserted telephone number. */
    static SipRequest withCategory(SipRequest request, EcscfPolicy policy) {
        if (!policy.cpc() && !policy.oli().isPresent() && !policy.fixedOli().isPresent()) {
            return request;
        }
        Optional<String> oli = AccessHeaders.of(request).stream().anyMatch(AccessNetworkInfo::isFixed)
                ? policy.fixedOli()
                : policy.oli();
        List<String> identities = request.values(P_ASSERTED_IDENTITY);
        identities.replaceAll(value -> NameAddress.parse(value)
                .map(each -> marked(each, policy.cpc(), oli).toString())
                .orElse(value));
        return request.withAll(P_ASSERTED_IDENTITY, identities);
    }

    private static NameAddress marked(NameAddress identity, boolean cpc, Optional<String> oli) {
        if (identity.isTel()) {
            return identity.withUri(marked(identity.uri(), cpc, oli));
        }
        return identity.sipUri()
                .filter(uri -> uri.parameters()
                        .get("user")
                        .filter("phone"::equalsIgnoreCase)
                        .isPresent())
                .map(uri -> identity.withUri(
                        uri.withUser(marked(uri.user(), cpc, oli)).toString()))
                .orElse(identity);
    }

    private static String marked(String subscriber, boolean cpc, Optional<String> oli) {
        String[] parts = subscriber.split(";", 2);
        Parameters parameters = Parameters.parse(parts.length > 1 ? parts[1] : "");
        if (cpc) {
            parameters = parameters.with("cpc", "emergency");
        }
        if (oli.isPresent()) {
            parameters = parameters.with("oli", oli.get());
        }
        return parts[0] + parameters;
    }
}
