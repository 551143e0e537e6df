package org.mayday.sbb.scscf.registrar;

import static org.mayday.ims.sip.HeaderName.GEOLOCATION;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;

import java.util.List;
import java.util.stream.Collectors;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.hss.UserProfile;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Syntax;
import org.mayday.ra.store.type.Store;
import org.mayday.sbb.steps.AccessHeaders;

/** TS 24.229 5.11.2 step 5a: what the node's S-CSCF knows of a caller's fixed line, for the node's E-CSCF. */
public final class ReferenceLocation {
    /** For a line of which neither the HSS nor the handset says more. An access class is the P-CSCF's alone to set (7.2A.4.2). */
    private static final String FIXED_ACCESS = "ADSL";

    private ReferenceLocation() {}

    /** The request with the asserted caller's reference location, if there is one and the request has no location. */
    public static SipRequest addTo(SipRequest request, Store store) {
        if (!request.has(P_ASSERTED_IDENTITY) || request.has(GEOLOCATION)) {
            return request;
        }
        List<AccessNetworkInfo> access = AccessHeaders.of(request);
        if (access.stream().anyMatch(AccessNetworkInfo::hasLocation)
                || BodyPart.of(request).stream().anyMatch(part -> part.is(PidfLo.MEDIA_TYPE))) {
            return request;
        }
        Bindings bindings = new Bindings(store, System.currentTimeMillis());
        List<UserProfile> profiles = request.addresses(P_ASSERTED_IDENTITY).stream()
                .limit(2)
                .flatMap(asserted -> bindings.ofIdentity(asserted.uri()).stream())
                .map(Binding::profile)
                .collect(Collectors.toList());
        // An identity that several lines share does not tell from which of them the call comes.
        if (profiles.stream().map(UserProfile::referenceLocation).distinct().count() != 1) {
            return request;
        }
        UserProfile profile = profiles.get(0);
        String type = profile.referenceAccessType()
                .orElse(access.isEmpty() ? FIXED_ACCESS : access.get(0).accessType());
        return profile.referenceLocation()
                .map(line -> request.withTop(
                        P_ACCESS_NETWORK_INFO, type + ";location-info=" + Syntax.quote(line) + ";network-provided"))
                .orElse(request);
    }
}
