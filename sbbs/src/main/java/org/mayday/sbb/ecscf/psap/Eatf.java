package org.mayday.sbb.ecscf.psap;

import static org.mayday.ims.sip.HeaderName.ROUTE;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Listener;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.HopRole;
import org.mayday.sbb.Charging;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.11.2 step 1: the EATF anchors a call so that it can survive a handover, and sends it back. */
public final class Eatf {
    /** The user part of the E-CSCF's second URI, by which alone the request is known when it comes back. */
    private static final String RETURN_USER = "from-eatf";

    private Eatf() {}

    /** None unless the request is to be anchored. */
    static List<Candidate> candidates(SipRequest request, Dialog dialog, Topology topology) {
        Optional<Listener> own = topology.own(Role.ECSCF);
        if (topology.snapshot().nextHops(HopRole.EATF).isEmpty() || !own.isPresent() || !isToAnchor(request)) {
            return Collections.emptyList();
        }
        Snapshot snapshot = topology.snapshot();
        SipRequest routed = request.with(
                ROUTE, SipUri.of(RETURN_USER, own.get().advertised()).asRoute());
        SipRequest charged =
                Charging.onward(Regulation.withCategory(routed, snapshot.ecscf()), Charging.type3(snapshot.network()));
        // Privacy is applied when the request comes back: it still has to be routed by its location.
        Dialog anchored = dialog.without(Dialog.Trait.PRIVATE).with(Dialog.Trait.CHARGED_ONWARD);
        return topology.candidates(HopRole.EATF, charged, anchored);
    }

    public static boolean hasSentBack(SipRequest received) {
        return received.address(ROUTE)
                .flatMap(NameAddress::sipUri)
                .filter(uri -> uri.user().equals(RETURN_USER))
                .isPresent();
    }

    private static boolean isToAnchor(SipRequest received) {
        String instance = Regulation.instanceOf(received).orElse("").toLowerCase(Locale.ROOT);
        boolean equipment = instance.contains("urn:gsma:imei:") || instance.contains("urn:device-id:meid:");
        return received.is("INVITE") && equipment;
    }
}
