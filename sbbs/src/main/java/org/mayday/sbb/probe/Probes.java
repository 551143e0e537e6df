package org.mayday.sbb.probe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Listener;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Transport;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.HopRole;
import org.mayday.profiles.rows.NextHop;
import org.mayday.profiles.rows.Trunk;
import org.mayday.ra.sip.type.SipNode;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.proxy.Attempt;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.Failover;
import org.mayday.sbb.proxy.Search;

/** RFC 3261 11: whom each role asks whether they are there. */
final class Probes {
    private static final List<HopRole> OF_PCSCF = Arrays.asList(HopRole.ECSCF, HopRole.ICSCF, HopRole.IBCF);
    private static final List<HopRole> OF_ECSCF = Arrays.asList(HopRole.IBCF, HopRole.BGCF, HopRole.LRF, HopRole.EATF);

    private Probes() {}

    /** The URIs that a role sends to directly. */
    static List<String> targets(Role role, Snapshot snapshot) {
        Set<String> uris = new LinkedHashSet<>();
        for (HopRole hops : role == Role.PCSCF ? OF_PCSCF : OF_ECSCF) {
            snapshot.nextHops(hops).stream().map(NextHop::uri).sorted().forEach(uris::add);
        }
        if (role == Role.ECSCF) {
            snapshot.psaps().stream()
                    .filter(psap -> !psap.gateway().isPresent() && !snapshot.isRegisteredPhone(psap))
                    .map(psap -> snapshot.trunkOf(psap).map(Trunk::uri).orElse(psap.uri()))
                    .forEach(uris::add);
        }
        return new ArrayList<>(uris);
    }

    /** The candidate is named by its URI, which is how its report is told from the others. */
    static Optional<Search> of(String uri, Listener own, SipNode sip) {
        NameAddress from = NameAddress.of("sip:" + own.advertised());
        return SipUri.parse(uri).filter(target -> NameAddress.isUri(uri)).map(target -> {
            SipRequest options = SipRequest.initial("OPTIONS", uri, from, NameAddress.of(uri));
            Candidate peer =
                    new Candidate(uri, options, Destination.of(asCallsGo(target, own, sip)), Dialog.fresh(own.role()));
            return Search.among(
                    Collections.singletonList(peer),
                    Failover.whenUnavailable(2000).withFallback());
        });
    }

    /** A large request goes by TCP where the URI leaves the choice. While that connection is open, it is the one to try. */
    private static SipUri asCallsGo(SipUri target, Listener own, SipNode sip) {
        boolean connected = !target.transport().isPresent()
                && sip.locate(own.role(), Destination.of(target)).orElse(Collections.emptyList()).stream()
                        .anyMatch(flow -> flow.transport() == Transport.UDP && sip.isOpen(flow.over(Transport.TCP)));
        return connected ? target.with("transport", "tcp") : target;
    }

    /** Any response shows life, except one that says that the peer takes nothing now. */
    static boolean showsLife(Attempt attempt) {
        return attempt.status() != Status.REQUEST_TIMEOUT.code()
                && attempt.status() != Status.SERVICE_UNAVAILABLE.code();
    }
}
