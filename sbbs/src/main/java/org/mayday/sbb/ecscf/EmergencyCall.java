package org.mayday.sbb.ecscf;

import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.ROUTE;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.sip.Parameters;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Syntax;
import org.mayday.profiles.CallerLocation;
import org.mayday.profiles.EcscfPolicy;
import org.mayday.profiles.PsapChoice;
import org.mayday.profiles.Snapshot;
import org.mayday.sbb.Charging;
import org.mayday.sbb.EmergencyTarget;
import org.mayday.sbb.Topology;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.dialog.Direction;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.Failover;
import org.mayday.sbb.proxy.Report;

/** TS 24.229 5.11.2: one emergency request on its way through the E-CSCF, from the EATF over the LRF to the PSAPs. */
public final class EmergencyCall implements Serializable {
    private static final long serialVersionUID = 1L;

    private enum Stage {
        EATF,
        LRF,
        PSAPS
    }

    private final Received<SipRequest> received;
    private final Dialog dialog;
    private final String caller;
    private final ServiceUrn service;
    private final DialogRules rules;
    /** As received, after steps 1A and 1B. */
    private final SipRequest request;

    private final List<String> notes = new ArrayList<>();
    private Stage stage = Stage.PSAPS;
    private @Nullable String route;

    EmergencyCall(Received<SipRequest> received, Dialog dialog, String caller, Snapshot snapshot) {
        this.received = received;
        this.caller = caller;
        SipRequest given = received.message();
        boolean withheld = snapshot.ecscf().allowPrivacy() && CallerPrivacy.isAsked(given);
        Dialog marked = dialog.with(Dialog.Trait.ECSCF);
        this.dialog = withheld ? marked.with(Dialog.Trait.PRIVATE) : marked;
        service = EmergencyTarget.of(given.uri(), snapshot)
                .map(EmergencyTarget::service)
                .orElse(ServiceUrn.SOS);
        Parameters vector = Charging.vectorOf(given);
        if (!vector.get(Charging.ICID).filter(icid -> !icid.isEmpty()).isPresent()) {
            vector = Parameters.parse(
                    Charging.newVector() + vector.without(Charging.ICID).toString());
        }
        SipRequest charged = Charging.with(given.without(ROUTE).withUri(service.toString()), vector);
        rules = new DialogRules(charged);
        request = rules.withSessionTimer(charged, Direction.TO_CALLEE, snapshot.ecscf());
    }

    DialogRules rules() {
        return rules;
    }

    Step begin(Topology topology) {
        List<Candidate> eatfs = Eatf.candidates(received.message(), request, dialog, topology);
        if (eatfs.isEmpty()) {
            return askLrf(topology);
        }
        stage = Stage.EATF;
        return Step.search(
                eatfs,
                Failover.whenUnavailable(topology.snapshot().ecscf().hopWaitMillis())
                        .withFallback());
    }

    Step after(Report report, Topology topology) {
        if (report.kind() == Report.Kind.ABORTED || stage == Stage.PSAPS) {
            return Step.RESPOND;
        }
        boolean exhausted = report.kind() == Report.Kind.EXHAUSTED;
        if (stage == Stage.EATF && exhausted) {
            notes.add("no EATF took it, so it is not anchored");
            return askLrf(topology);
        }
        if (stage == Stage.EATF || !report.response().isFailure()) {
            return Step.RESPOND;
        }
        List<PsapTarget> found = exhausted ? Collections.emptyList() : Lrf.psapsIn(report.response());
        notes.add(
                found.isEmpty() ? "the LRF named no PSAP" : "the LRF named " + found.size() + " PSAP(s), tried first");
        return tryPsaps(found, topology);
    }

    /** Step 1D. */
    private Step askLrf(Topology topology) {
        List<Candidate> lrfs = Lrf.candidates(request, dialog, topology);
        if (lrfs.isEmpty()) {
            return tryPsaps(Collections.emptyList(), topology);
        }
        stage = Stage.LRF;
        return Step.search(lrfs, Failover.query(topology.snapshot().ecscf().lookupWaitMillis()));
    }

    /** Steps 5 and 6. */
    private Step tryPsaps(List<PsapTarget> named, Topology topology) {
        stage = Stage.PSAPS;
        Snapshot snapshot = topology.snapshot();
        List<AccessNetworkInfo> access = new ArrayList<>();
        request.values(P_ACCESS_NETWORK_INFO)
                .forEach(value -> AccessNetworkInfo.parse(Syntax.toText(value)).ifPresent(access::add));
        Optional<PsapChoice> choice = snapshot.choosePsap(service, CallerLocation.of(access));
        List<PsapTarget> targets = new ArrayList<>(named);
        if (choice.isPresent()) {
            route = choice.get().route();
            notes.add(0, choice.get().reason());
            choice.get().psaps().forEach(psap -> targets.add(PsapTarget.of(psap)));
        } else if (targets.isEmpty()) {
            notes.add(0, "No route serves " + service + ".");
            return Step.refuse(Status.NOT_FOUND, "no route serves " + service);
        }
        List<Candidate> candidates = new ArrayList<>();
        for (PsapTarget target : topology.answeringFirst(targets, PsapTarget::uri)) {
            candidates.addAll(target.candidates(request, dialog, topology));
        }
        EcscfPolicy policy = snapshot.ecscf();
        return Step.search(candidates, Failover.onAnyFailure(policy.hopWaitMillis(), policy.ringWaitMillis()));
    }

    Optional<String> routeName() {
        return Optional.ofNullable(route);
    }

    /** The call's line in the log. */
    String describe(Report last) {
        return "Emergency request " + request.callId() + " for " + service + " from " + received.flow() + " (" + caller
                + "): " + last.response().status() + ". " + String.join("; ", notes) + " Tried "
                + last.describeAttempts();
    }
}
