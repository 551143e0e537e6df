package org.mayday.sbb.ecscf;

import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.ROUTE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.HopRole;
import org.mayday.profiles.rows.Psap;
import org.mayday.sbb.Charging;
import org.mayday.sbb.Topology;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.proxy.Candidate;

/** TS 24.229 5.11.2 steps 2 to 4, 6 and 8: one PSAP, and the request as it or the gateway before it is to get it. */
final class PsapTarget {
    private final String name;
    private final String uri;
    private final Optional<HopRole> gateway;
    private final UnaryOperator<SipRequest> additions;

    private PsapTarget(String name, String uri, Optional<HopRole> gateway, UnaryOperator<SipRequest> additions) {
        this.name = name;
        this.uri = uri;
        this.gateway = gateway;
        this.additions = additions;
    }

    static PsapTarget of(Psap psap) {
        return new PsapTarget(psap.name(), psap.uri(), psap.gateway(), UnaryOperator.identity());
    }

    /** One that an LRF or a LoST server named, with what that adds to the request. */
    static PsapTarget named(String uri, UnaryOperator<SipRequest> additions) {
        String bare = uri.split("\\?", 2)[0];
        Optional<HopRole> gateway = NameAddress.of(bare).isTel() ? Optional.of(HopRole.BGCF) : Optional.empty();
        return new PsapTarget(bare, bare, gateway, additions);
    }

    String uri() {
        return uri;
    }

    /** The PSAP itself, or one candidate for each gateway that leads to it. */
    List<Candidate> candidates(SipRequest request, Dialog dialog, Topology topology) {
        Snapshot snapshot = topology.snapshot();
        SipRequest marked = Regulation.apply(additions.apply(request), snapshot.ecscf());
        SipRequest shown = dialog.has(Dialog.Trait.PRIVATE) ? CallerPrivacy.withhold(marked, FROM) : marked;
        Optional<SipUri> sip = SipUri.parse(uri);
        List<Candidate> candidates = new ArrayList<>();
        if (!gateway.isPresent()) {
            sip.ifPresent(psap -> candidates.add(Candidate.via(name, psap, Charging.without(shown), dialog)));
            return candidates;
        }
        SipRequest addressed = sip.isPresent() ? shown.withTop(ROUTE, sip.get().asRoute()) : shown.withUri(uri);
        SipRequest charged = Charging.onward(addressed, Charging.type2(snapshot.network()));
        for (Candidate hop : topology.candidates(gateway.get(), charged, dialog.with(Dialog.Trait.CHARGED_ONWARD))) {
            candidates.add(new Candidate(name, hop.request(), hop.destination(), hop.dialog()));
        }
        return candidates;
    }
}
