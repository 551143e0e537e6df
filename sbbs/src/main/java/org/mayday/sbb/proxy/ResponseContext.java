package org.mayday.sbb.proxy;

import static org.mayday.ims.sip.HeaderName.VIA;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Transport;
import org.mayday.ims.sip.Via;
import org.mayday.sbb.dialog.Branches;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.dialog.Returning;

/**
 * RFC 3261 16: the state of a stateful proxy for one request. It tries candidates one after another, and each method
 * returns what the role must hear of it, if anything. Without an inbound request it sends the node's own requests.
 */
public final class ResponseContext implements Serializable {
    static final long NEVER = Long.MAX_VALUE;

    private static final long serialVersionUID = 1L;
    /** RFC 3261 18.1.1: a larger request needs congestion control, if the hop allows it. */
    private static final int LARGEST_FOR_UDP = 1300;
    /** Longer than the DNS client's own time-outs. */
    private static final long LONGEST_LOOKUP_MILLIS = 10_000;

    private final SipRequest request;
    private final @Nullable Received<SipRequest> inbound;
    private final Dialog dialog;
    private final List<Attempt> attempts = new ArrayList<>();
    private final List<Branch> abandoned = new ArrayList<>();
    private final Deque<Candidate> candidates = new ArrayDeque<>();
    /** The untried flows of the first candidate. */
    private final Deque<Flow> flows = new ArrayDeque<>();

    private Search search = Search.among(Collections.emptyList(), Failover.NONE);
    private BestResponse best = new BestResponse();
    private @Nullable Branch current;
    private long lookupDeadline = NEVER;
    private boolean over;
    private boolean answered;

    ResponseContext(Received<SipRequest> inbound, Dialog dialog) {
        this.request = inbound.message();
        this.inbound = inbound;
        this.dialog = dialog;
    }

    ResponseContext(SipRequest own, Dialog dialog) {
        this.request = own;
        this.inbound = null;
        this.dialog = dialog;
    }

    Optional<Received<SipRequest>> inbound() {
        return Optional.ofNullable(inbound);
    }

    Optional<Report> start(Search next, Wire wire) {
        if (over) {
            return Optional.empty();
        }
        search = next;
        best = new BestResponse();
        candidates.clear();
        candidates.addAll(next.candidates());
        flows.clear();
        return tryNext(wire);
    }

    private Optional<Report> tryNext(Wire wire) {
        current = null;
        while (flows.isEmpty() && !candidates.isEmpty()) {
            Candidate candidate = candidates.getFirst();
            Optional<List<Flow>> located =
                    wire.locate(candidate.dialog().exit(search.direction()), candidate.destination());
            if (!located.isPresent()) {
                boolean last = candidates.size() == 1 && search.failover().isPatientWithLast();
                lookupDeadline = wire.now()
                        + (last ? LONGEST_LOOKUP_MILLIS : search.failover().hopWaitMillis());
                wire.lookUp(candidate.destination());
                return Optional.empty();
            }
            flows.addAll(located.get());
            if (flows.isEmpty()) {
                skip("no way to reach " + candidate.destination(), wire);
            }
        }
        if (flows.isEmpty()) {
            return report(Report.Kind.EXHAUSTED, local(best.to(asked())));
        }
        Candidate candidate = candidates.getFirst();
        Flow flow = flows.removeFirst();
        if (flows.isEmpty()) {
            candidates.removeFirst();
        }
        open(candidate, flow, true, wire);
        return Optional.empty();
    }

    private void skip(String why, Wire wire) {
        attempts.add(
                new Attempt(candidates.removeFirst().name(), Status.SERVICE_UNAVAILABLE.code(), why, wire.now(), 0));
    }

    private void open(Candidate candidate, Flow flow, boolean mayUseTcp, Wire wire) {
        SipRequest copy = copyFor(candidate, flow, wire);
        boolean open = flow.transport() == Transport.UDP
                && !candidate.destination().transport().isPresent();
        boolean tentative = mayUseTcp && open && copy.toBytes().length > LARGEST_FOR_UDP;
        Flow out = tentative ? flow.over(Transport.TCP) : flow;
        SipRequest sent = tentative ? copyFor(candidate, out, wire) : copy;
        Branch branch = new Branch(candidate, sent, out, tentative, wire.now());
        branch.waitUntil(wire.now()
                + (isLast() ? Branch.TIMER_C_MILLIS : search.failover().hopWaitMillis()));
        current = branch;
        wire.request(sent, out, tentative);
    }

    private SipRequest copyFor(Candidate candidate, Flow flow, Wire wire) {
        String branch = Branches.fresh(candidate.dialog());
        if (inbound == null) {
            return candidate.request().withTop(VIA, flow.via(branch).with("rport", ""));
        }
        return wire.relay().forward(candidate.request(), inbound, candidate.dialog(), search.direction(), flow, branch);
    }

    /** The last candidate gets the full SIP timeout. */
    private boolean isLast() {
        return candidates.isEmpty() && search.failover().isPatientWithLast();
    }

    /** The DNS has answered some question of this context. */
    Optional<Report> located(Wire wire) {
        if (lookupDeadline == NEVER) {
            return Optional.empty();
        }
        Candidate waiting = candidates.getFirst();
        if (!wire.locate(waiting.dialog().exit(search.direction()), waiting.destination())
                .isPresent()) {
            return Optional.empty();
        }
        lookupDeadline = NEVER;
        return tryNext(wire);
    }

    /** Whether the response answers a hop that is being tried, or that was given up. */
    boolean expects(SipResponse response) {
        return response.is(request.method()) && branch(response.via().branch()) != null;
    }

    Optional<Report> respondedWith(Received<SipResponse> received, Wire wire) {
        SipResponse response = received.message();
        Branch branch = branch(response.via().branch());
        if (branch == null) {
            return Optional.empty();
        }
        Returning returning =
                wire.relay().returning(received, branch.candidate().dialog(), search.direction());
        // The way back is the one that the request came, whatever the hop has made of it.
        returning = returning.with(
                returning.response().withLinesOf(branch.candidate().request(), VIA));
        if (!branch.equals(current)) {
            return late(branch, returning, wire);
        }
        if (response.isProvisional()) {
            proceed(branch, response, wire.now());
            return response.is(Status.TRYING) ? Optional.empty() : report(Report.Kind.RESPONSE, returning);
        }
        attempts.add(branch.ended(response.status(), Integer.toString(response.status()), wire.now()));
        if (response.isSuccess() || !search.failover().movesOnAfter(response)) {
            current = null;
            over = response.isSuccess();
            return report(Report.Kind.RESPONSE, returning);
        }
        best.consider(returning.response());
        if (!Failover.saysUnavailable(response) && !flows.isEmpty()) {
            // The hop itself has spoken, so its other addresses would say the same.
            flows.clear();
            candidates.removeFirst();
        }
        return tryNext(wire);
    }

    private void proceed(Branch branch, SipResponse provisional, long now) {
        int ringWait = search.failover().ringWaitMillis();
        boolean trying = provisional.is(Status.TRYING);
        if (!search.failover().isQuery() && !(trying && branch.isProceeding())) {
            branch.waitUntil(now + (trying && ringWait > 0 && !isLast() ? ringWait : Branch.TIMER_C_MILLIS));
        }
        branch.proceed();
    }

    /** A response from a hop that was given up. */
    private Optional<Report> late(Branch branch, Returning returning, Wire wire) {
        SipResponse response = returning.response();
        if (response.isProvisional()) {
            branch.proceed();
            branch.cancelOnceProceeding(wire);
        } else if (response.isFailure()) {
            abandoned.remove(branch);
        } else if (over) {
            branch.dismiss(returning, wire);
        } else {
            abandoned.remove(branch);
            finish("SIP;cause=200;text=\"Call completed elsewhere\"", wire);
            attempts.add(branch.ended(response.status(), response.status() + ", late", wire.now()));
            return report(Report.Kind.RESPONSE, returning);
        }
        return Optional.empty();
    }

    /** The client transaction timed out, or its flow failed. */
    Optional<Report> failed(String branchId, Optional<String> flowFailure, Wire wire) {
        Branch branch = current;
        if (branch == null || !branch.id().equals(branchId)) {
            return Optional.empty();
        }
        if (!flowFailure.isPresent()) {
            return giveUp(branch, wire);
        }
        if (branch.isTentative()) {
            open(branch.candidate(), branch.flow().over(Transport.UDP), false, wire);
            return Optional.empty();
        }
        attempts.add(branch.ended(Status.SERVICE_UNAVAILABLE.code(), flowFailure.get(), wire.now()));
        return tryNext(wire);
    }

    long nextDeadline() {
        long next = current == null ? lookupDeadline : current.deadline();
        for (Branch branch : abandoned) {
            next = Math.min(next, branch.deadline());
        }
        return next;
    }

    /** Acts on the deadlines that have passed. */
    Optional<Report> wake(Wire wire) {
        long now = wire.now();
        for (Branch branch : new ArrayList<>(abandoned)) {
            if (branch.deadline() <= now) {
                abandoned.remove(branch);
                wire.terminate(branch.id());
            }
        }
        if (lookupDeadline <= now) {
            lookupDeadline = NEVER;
            best.timedOut();
            skip("the DNS did not answer in time", wire);
            return tryNext(wire);
        }
        return current != null && current.deadline() <= now ? giveUp(current, wire) : Optional.empty();
    }

    private Optional<Report> giveUp(Branch branch, Wire wire) {
        String result = branch.isProceeding() ? "no answer after its provisional response" : "silent";
        attempts.add(branch.ended(Status.REQUEST_TIMEOUT.code(), result, wire.now()));
        best.timedOut();
        branch.abandon(wire, null);
        abandoned.add(branch);
        return tryNext(wire);
    }

    /** Ends the search with a response of the node's own, unless the request has had its final one. */
    Optional<Report> abort(Function<SipRequest, SipResponse> refusal, @Nullable String reason, Wire wire) {
        if (over) {
            return Optional.empty();
        }
        finish(reason, wire);
        return report(Report.Kind.ABORTED, local(refusal.apply(asked())));
    }

    /** The request has its final response: nothing more is tried. */
    void finish(@Nullable String reason, Wire wire) {
        over = true;
        lookupDeadline = NEVER;
        Branch branch = current;
        current = null;
        if (branch != null) {
            attempts.add(branch.ended(Status.REQUEST_TERMINATED.code(), "cancelled", wire.now()));
            branch.abandon(wire, reason);
            abandoned.add(branch);
        }
    }

    void answered() {
        answered = true;
    }

    /** Whether the sender has its final response, and no hop is left that could still answer. */
    boolean isDone() {
        return answered && abandoned.isEmpty();
    }

    boolean isOver() {
        return over;
    }

    /** The request with a Via, which one of the node's own lacks, so that a response to it can be made. */
    private SipRequest asked() {
        return inbound != null ? request : request.withTop(VIA, Via.of(Transport.UDP, new HostPort("self", 0), ""));
    }

    private Returning local(SipResponse response) {
        List<Candidate> tried = search.candidates();
        return Returning.local(response, tried.isEmpty() ? dialog : tried.get(0).dialog(), search.direction());
    }

    private Optional<Report> report(Report.Kind kind, Returning returning) {
        return Optional.of(new Report(kind, !request.isInDialog(), returning, new ArrayList<>(attempts)));
    }

    private @Nullable Branch branch(String id) {
        if (current != null && current.id().equals(id)) {
            return current;
        }
        return abandoned.stream()
                .filter(branch -> branch.id().equals(id))
                .findFirst()
                .orElse(null);
    }
}
