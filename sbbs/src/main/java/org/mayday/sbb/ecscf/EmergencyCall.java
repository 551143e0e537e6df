package org.mayday.sbb.ecscf;

import static org.mayday.ims.sip.HeaderName.ROUTE;

import java.io.Serializable;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.profiles.model.EmergencyTarget;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.routing.PsapChoice;
import org.mayday.profiles.rows.EcscfPolicy;
import org.mayday.profiles.rows.HopRole;
import org.mayday.profiles.rows.Match;
import org.mayday.ra.location.type.HeldAnswer;
import org.mayday.ra.location.type.LostAnswer;
import org.mayday.ra.records.type.Routing;
import org.mayday.sbb.Charging;
import org.mayday.sbb.Topology;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.dialog.Direction;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.Failover;
import org.mayday.sbb.proxy.Report;
import org.mayday.sbb.proxy.Search;

/**
 * TS 24.229 5.11.2: one emergency request on its way through the E-CSCF: to the EATF and back, then to the location
 * server, the LRF, the LoST server and the PSAPs. Whichever of these fails, the next is tried with what is known.
 */
public final class EmergencyCall implements Serializable {
    private static final long serialVersionUID = 1L;

    private enum Stage {
        EATF,
        LRF,
        PSAPS
    }

    private final Received<SipRequest> received;
    private final Dialog dialog;

    private final ServiceUrn service;
    private final DialogRules rules;
    /** As received, after steps 1A and 1B. */
    private final SipRequest request;

    private final Whereabouts whereabouts;
    private final List<String> reasons = new ArrayList<>();
    private Stage stage = Stage.PSAPS;
    private @Nullable Routing routing;

    EmergencyCall(Received<SipRequest> received, Dialog dialog, Snapshot snapshot) {
        this.received = received;

        SipRequest given = received.message();
        boolean withheld = snapshot.ecscf().allowPrivacy() && CallerPrivacy.isAsked(given);
        Dialog marked = dialog.with(Dialog.Trait.ECSCF);
        this.dialog = withheld ? marked.with(Dialog.Trait.PRIVATE) : marked;
        service = EmergencyTarget.of(given.uri(), snapshot)
                .map(EmergencyTarget::service)
                .orElse(ServiceUrn.SOS);
        SipRequest charged = Charging.withIcid(given.without(ROUTE).withUri(service.toString()));
        rules = new DialogRules(charged);
        request = rules.withSessionTimer(charged, Direction.TO_CALLEE, snapshot.ecscf());
        whereabouts = new Whereabouts(given, snapshot.ecscf());
    }

    DialogRules rules() {
        return rules;
    }

    /** Step 1. */
    Step begin(Topology topology) {
        List<Candidate> eatfs = Eatf.candidates(received.message(), request, dialog, topology);
        if (eatfs.isEmpty()) {
            return locate(topology);
        }
        stage = Stage.EATF;
        reasons.add("It goes to the EATF first.");
        return search(
                eatfs,
                Failover.whenUnavailable(policy(topology).hopWaitMillis()).withFallback());
    }

    Step after(Report report, Topology topology) {
        if (report.kind() == Report.Kind.ABORTED || stage == Stage.PSAPS) {
            return Step.RESPOND;
        }
        boolean exhausted = report.kind() == Report.Kind.EXHAUSTED;
        if (stage == Stage.EATF && exhausted) {
            reasons.add("No EATF took it, so it is not anchored.");
            return locate(topology);
        }
        if (stage == Stage.EATF || !report.response().isFailure()) {
            return Step.RESPOND;
        }
        List<PsapTarget> named = exhausted ? Collections.emptyList() : Lrf.psapsIn(report.response());
        if (named.isEmpty()) {
            reasons.add("The LRF named no PSAP.");
            return askLost(topology);
        }
        reasons.add("The LRF's choice is tried first.");
        return tryPsaps(named, false, topology);
    }

    Step after(HeldAnswer answer, Topology topology) {
        whereabouts.dereferenced(answer);
        return askLrf(topology);
    }

    Step after(LostAnswer answer, Topology topology) {
        List<PsapTarget> named = new ArrayList<>();
        answer.uris().forEach(uri -> named.add(PsapTarget.named(uri, UnaryOperator.identity())));
        reasons.add(
                named.isEmpty()
                        ? "LoST gave no PSAP, as " + answer.problem() + "."
                        : "The LoST server's choice is tried first.");
        return tryPsaps(named, !named.isEmpty(), topology);
    }

    /** Note 3. */
    private Step locate(Topology topology) {
        Optional<URI> reference = whereabouts.reference();
        int wait = policy(topology).lookupWaitMillis();
        return reference.isPresent() ? means -> means.dereference(reference.get(), wait) : askLrf(topology);
    }

    /** Step 1D. A test call must not reach a PSAP that only another system chose. */
    private Step askLrf(Topology topology) {
        if (service.isTest()) {
            return tryPsaps(Collections.emptyList(), false, topology);
        }
        List<Candidate> lrfs = Lrf.candidates(request, dialog, topology);
        if (lrfs.isEmpty()) {
            return askLost(topology);
        }
        stage = Stage.LRF;
        return search(lrfs, Failover.query(policy(topology).lookupWaitMillis()));
    }

    private Step askLost(Topology topology) {
        List<URI> servers = new ArrayList<>();
        topology.snapshot()
                .nextHops(HopRole.LOST)
                .forEach(hop -> LocationServers.parse(hop.uri()).ifPresent(servers::add));
        Optional<PidfLo> location = whereabouts.precise();
        if (servers.isEmpty() || !location.isPresent()) {
            return tryPsaps(Collections.emptyList(), false, topology);
        }
        int wait = policy(topology).lookupWaitMillis();
        return means -> means.findService(servers, service, location.get(), wait);
    }

    /** Steps 5 and 6: those that a lookup has named, then the route's, then the default route's. */
    private Step tryPsaps(List<PsapTarget> named, boolean namedByLocation, Topology topology) {
        stage = Stage.PSAPS;
        Optional<PsapChoice> choice = whereabouts.choosePsap(service, topology.snapshot());
        reasons.add(choice.map(PsapChoice::reason).orElse("No route serves " + service + "."));
        whereabouts.ignored().forEach(what -> reasons.add("Ignored " + what + "."));
        routing = new Routing(choice.orElse(null), whereabouts.known(), whereabouts.ignored(), reason(), true);
        if (!choice.isPresent() && named.isEmpty()) {
            return means -> means.refuse(Status.NOT_FOUND, "no route serves " + service);
        }

        List<PsapTarget> targets = new ArrayList<>(named);
        choice.ifPresent(chosen -> chosen.psaps().forEach(psap -> targets.add(PsapTarget.of(psap))));
        boolean byLocation = choice.filter(chosen -> chosen.match() == Match.AREA || chosen.match() == Match.CIVIC)
                .isPresent();
        SipRequest marked =
                namedByLocation || (named.isEmpty() && byLocation) ? whereabouts.markUsed(request) : request;
        List<Candidate> candidates = new ArrayList<>();
        Set<String> tried = new HashSet<>();
        for (PsapTarget target : topology.answeringFirst(targets, PsapTarget::uri)) {
            if (tried.add(target.uri())) {
                candidates.addAll(target.candidates(marked, dialog, topology));
            }
        }
        EcscfPolicy policy = policy(topology);
        return search(candidates, Failover.onAnyFailure(policy.hopWaitMillis(), policy.ringWaitMillis()));
    }

    private static Step search(List<Candidate> candidates, Failover failover) {
        return means -> means.search(Search.among(candidates, failover));
    }

    private static EcscfPolicy policy(Topology topology) {
        return topology.snapshot().ecscf();
    }

    ServiceUrn service() {
        return service;
    }

    /** Whether the request is with the EATF, which is to send it back. */
    boolean isAtEatf() {
        return stage == Stage.EATF;
    }

    /** What has been decided so far. */
    Routing routing() {
        return routing != null
                ? routing
                : new Routing(null, whereabouts.known(), whereabouts.ignored(), reason(), false);
    }

    /** Why the call went where it did, in sentences. */
    String reason() {
        return String.join(" ", reasons);
    }
}
