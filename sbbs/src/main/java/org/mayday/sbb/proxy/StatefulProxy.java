package org.mayday.sbb.proxy;

import static org.mayday.sbb.proxy.ResponseContext.Phase.ANSWERED;
import static org.mayday.sbb.proxy.ResponseContext.Phase.DECIDED;
import static org.mayday.sbb.proxy.ResponseContext.Phase.IDLE;
import static org.mayday.sbb.proxy.ResponseContext.Phase.SEARCHING;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Transport;
import org.mayday.sbb.dialog.ReturningResponse;

/** RFC 3261 16.6 to 16.10: takes a {@link ResponseContext} through one event, and gives the one that follows it. */
public final class StatefulProxy {
    private static final String COMPLETED_ELSEWHERE = "SIP;cause=200;text=\"Call completed elsewhere\"";

    /** Longer than the DNS client's own time-outs. */
    private static final long LONGEST_LOOKUP_MILLIS = 10_000;

    final ProxiedRequest request;
    final List<UnlocatedCandidate> unlocated;
    final List<Branch> branches;
    final List<AbandonedBranch> abandoned;
    final List<Attempt> attempts;
    ResponseContext.Phase phase;
    Search search;
    int next;
    int preparing;
    BestResponse best;

    private final List<SipResponse> earlyDialogsEnded = new ArrayList<>(0);
    private final TransactionLayer sip;
    private final ProxyListener listener;

    private StatefulProxy(ResponseContext context, TransactionLayer sip, ProxyListener listener) {
        this.sip = sip;
        this.listener = listener;
        request = context.request;
        phase = context.phase;
        search = context.search;
        next = context.next;
        preparing = context.preparing;
        unlocated = new ArrayList<>(context.unlocated);
        branches = new ArrayList<>(context.branches);
        abandoned = new ArrayList<>(context.abandoned);
        attempts = new ArrayList<>(context.attempts);
        best = context.best;
    }

    /** The event is a call of one of the public methods. */
    public static ResponseContext after(
            ResponseContext context, Consumer<StatefulProxy> event, TransactionLayer sip, ProxyListener listener) {
        StatefulProxy proxy = new StatefulProxy(context, sip, listener);
        event.accept(proxy);
        proxy.tryMore();
        return new ResponseContext(proxy);
    }

    /** It does nothing if the request was cancelled meanwhile. */
    public void start(Search given) {
        if (phase == IDLE) {
            phase = SEARCHING;
            search = given;
            next = 0;
            best = BestResponse.NONE;
        }
    }

    /** The listener has prepared a candidate. */
    public void send(Candidate prepared) {
        if (phase == SEARCHING) {
            preparing--;
            locate(prepared);
        }
    }

    /** The listener has followed a redirection. The first of these is tried at once, even while others ring. */
    public void insert(List<Candidate> candidates) {
        if (phase == SEARCHING) {
            preparing--;
            search = search.inserting(next, candidates);
            offerNext();
        }
    }

    /** The listener has given a candidate up, as if that had answered so. */
    public void skip(Candidate candidate, SipResponse refusal, String why) {
        if (phase == SEARCHING) {
            preparing--;
            best = best.after(refusal);
            ended(candidate, new Attempt(candidate.name(), refusal.status(), why, sip.now()));
        }
    }

    /** The DNS has answered some question. */
    public void located() {
        for (UnlocatedCandidate waiting : new ArrayList<>(unlocated)) {
            if (flowsTo(waiting.candidate).isPresent()) {
                unlocated.remove(waiting);
                locate(waiting.candidate);
            }
        }
    }

    public void respondedWith(Received<SipResponse> received) {
        String id = received.message().via().branch();
        Branch branch = branch(id);
        if (branch != null) {
            answered(branch, request.returning(received, branch.sent, search.direction(), sip));
            return;
        }
        for (AbandonedBranch late : new ArrayList<>(abandoned)) {
            if (late.sent.branch().equals(id)) {
                answeredLate(late, request.returning(received, late.sent, search.direction(), sip));
            }
        }
    }

    /** The client transaction timed out, or its flow failed. */
    public void failed(String branchId, Optional<String> flowFailure) {
        Branch branch = branch(branchId);
        if (branch == null) {
            return;
        }
        if (!flowFailure.isPresent()) {
            giveUp(branch);
        } else if (branch.sent.tentative) {
            branches.remove(branch);
            List<Flow> flows = new ArrayList<>(branch.sent.otherFlows);
            flows.add(0, branch.sent.flow.over(Transport.UDP));
            open(branch.sent.candidate, flows, false);
        } else {
            close(branch, Status.SERVICE_UNAVAILABLE.code(), flowFailure.get(), true);
        }
    }

    /** Acts on the deadlines that have passed. */
    public void wake() {
        long now = sip.now();
        for (AbandonedBranch branch : new ArrayList<>(abandoned)) {
            if (branch.deadline <= now) {
                abandoned.remove(branch);
                sip.terminate(branch.sent.branch());
            }
        }
        for (UnlocatedCandidate waiting : new ArrayList<>(unlocated)) {
            if (waiting.deadline <= now) {
                unlocated.remove(waiting);
                best = best.afterTimeout();
                unreachable(waiting.candidate, "the DNS did not answer in time");
            }
        }
        for (Branch branch : new ArrayList<>(branches)) {
            if (branch.deadline <= now) {
                giveUp(branch);
            }
        }
    }

    /**
     * Ends the search with a response of the node's own, unless the request has its final one.
     *
     * @param reason the Reason header for each CANCEL
     */
    public void abort(SipResponse refusal, @Nullable String reason) {
        if (phase == IDLE || phase == SEARCHING) {
            decide(reason);
            report(Report.Kind.ABORTED, local(refusal));
        }
    }

    /** Sends a response to the request's sender. A final one ends the proxy's work. */
    public void respond(SipResponse response) {
        if (phase == ANSWERED) {
            return;
        }
        if (request.inbound != null) {
            sip.respond(request.inbound, response);
        }
        if (!response.isProvisional()) {
            decide(null);
            phase = ANSWERED;
        }
    }

    /** Starts the next candidates, unless one that is being tried holds them back. */
    private void tryMore() {
        List<Candidate> all = search.candidates();
        while (phase == SEARCHING && next < all.size() && !isWaiting() && sip.now() >= Branch.aloneUntil(branches)) {
            offerNext();
        }
        if (phase == SEARCHING && !isWaiting() && branches.isEmpty()) {
            phase = search.failover().hasFallback() ? IDLE : DECIDED;
            report(Report.Kind.EXHAUSTED, local(best.to(request.message)));
        }
        if (phase == SEARCHING) {
            earlyDialogsEnded.forEach(response -> report(Report.Kind.RESPONSE, local(response)));
        }
    }

    private void offerNext() {
        List<Candidate> all = search.candidates();
        do {
            offer(all.get(next++));
        } while (next < all.size() && all.get(next).ringing().isWithPrevious());
    }

    private void offer(Candidate candidate) {
        if (search.isAmongPsaps()) {
            preparing++;
            listener.prepare(candidate);
        } else {
            locate(candidate);
        }
    }

    private void locate(Candidate candidate) {
        Optional<List<Flow>> flows = flowsTo(candidate);
        if (!flows.isPresent()) {
            long wait = isLast(candidate)
                    ? LONGEST_LOOKUP_MILLIS
                    : search.failover().hopWaitMillis();
            unlocated.add(new UnlocatedCandidate(candidate, sip.now() + wait));
            sip.lookUp(candidate.destination());
        } else if (flows.get().isEmpty()) {
            unreachable(candidate, "no way to reach " + candidate.destination());
        } else {
            open(candidate, flows.get(), true);
        }
    }

    private void open(Candidate candidate, List<Flow> flows, boolean mayUseTcp) {
        SentRequest sent = request.send(candidate, flows, search.direction(), mayUseTcp, sip);
        long wait = isLast(sent) ? Branch.TIMER_C_MILLIS : search.failover().hopWaitMillis();
        branches.add(new Branch(sent, sent.time + wait));
    }

    private void answered(Branch branch, ReturningResponse returning) {
        SipResponse response = returning.response();
        String status = Integer.toString(response.status());
        Candidate candidate = branch.sent.candidate;
        if (response.isProvisional()) {
            Branch proceeding = branch.after(response, search.failover(), isLast(branch.sent), sip.now());
            branches.set(branches.indexOf(branch), proceeding);
            if (!response.is(Status.TRYING)) {
                report(Report.Kind.RESPONSE, returning);
            }
        } else if (Failover.isChallenge(response)
                ? candidate.dialog().leadsToTrunk(search.direction())
                : search.isAmongPsaps() && Failover.asksForChange(response)) {
            askListener(branch, response);
        } else if (response.isFailure() && search.failover().movesOnAfter(response)) {
            best = best.after(response);
            // Unless the hop says that it is unavailable, its other addresses would answer the same.
            close(branch, response.status(), status, Failover.saysUnavailable(response));
        } else {
            branches.remove(branch);
            attempts.add(branch.sent.ended(response.status(), status, sip.now()));
            decide(response.isSuccess() ? COMPLETED_ELSEWHERE : null);
            phase = search.failover().isQuery() && response.isRedirect() ? IDLE : DECIDED;
            report(Report.Kind.RESPONSE, returning);
        }
    }

    private void askListener(Branch branch, SipResponse response) {
        Candidate candidate = branch.sent.candidate;
        branches.remove(branch);
        earlyDialogsEnded.addAll(request.earlyDialogsEnded(branch, response.status()));
        preparing++;
        if (!Failover.isChallenge(response)) {
            attempts.add(branch.sent.ended(response.status(), Integer.toString(response.status()), sip.now()));
        }
        if (response.isRedirect()) {
            listener.redirected(candidate, response);
        } else {
            // A nonce holds at the server that made it.
            boolean pinned = candidate.destination().listener().isPresent() || !Failover.isChallenge(response);
            listener.repeat(pinned ? candidate : candidate.at(Destination.server(branch.sent.flow)), response);
        }
    }

    private void answeredLate(AbandonedBranch branch, ReturningResponse returning) {
        SipResponse response = returning.response();
        abandoned.remove(branch);
        if (response.isProvisional()) {
            abandoned.add(branch.cancel(sip));
        } else if (response.isSuccess() && (phase == DECIDED || phase == ANSWERED)) {
            abandoned.add(branch.acknowledgeAndEnd(returning, sip, listener));
        } else if (response.isSuccess()) {
            decide(COMPLETED_ELSEWHERE);
            attempts.add(branch.sent.ended(response.status(), response.status() + ", late", sip.now()));
            report(Report.Kind.RESPONSE, returning);
        }
    }

    private void giveUp(Branch branch) {
        best = best.afterTimeout();
        abandoned.add(AbandonedBranch.of(branch, null, sip));
        if (!branch.proceeding && branch.sent.flow.transport().isReliable()) {
            // Half the time, since the connection had to be set up first.
            sip.closeIfSilent(branch.sent.flow, (sip.now() - branch.sent.time) / 2);
        }
        String result = branch.proceeding ? "no answer after its provisional response" : "silent";
        close(branch, Status.REQUEST_TIMEOUT.code(), result, true);
    }

    private void close(Branch branch, int status, String result, boolean triesOtherAddresses) {
        SentRequest sent = branch.sent;
        branches.remove(branch);
        earlyDialogsEnded.addAll(request.earlyDialogsEnded(branch, status));
        if (triesOtherAddresses && !sent.otherFlows.isEmpty()) {
            attempts.add(sent.ended(status, result, sip.now()));
            open(sent.candidate, sent.otherFlows, true);
        } else {
            ended(sent.candidate, sent.ended(status, result, sip.now()));
        }
    }

    private void unreachable(Candidate candidate, String why) {
        ended(candidate, new Attempt(candidate.name(), Status.SERVICE_UNAVAILABLE.code(), why, sip.now()));
    }

    private void ended(Candidate candidate, Attempt attempt) {
        attempts.add(attempt);
        candidate.alternative().ifPresent(this::offer);
    }

    /** Nothing more is tried. */
    private void decide(@Nullable String reason) {
        phase = DECIDED;
        unlocated.clear();
        for (Branch branch : branches) {
            attempts.add(branch.sent.ended(Status.REQUEST_TERMINATED.code(), "cancelled", sip.now()));
            abandoned.add(AbandonedBranch.of(branch, reason, sip));
        }
        branches.clear();
    }

    long nextDeadline() {
        boolean hasUntried = next < search.candidates().size() && phase == SEARCHING && !isWaiting();
        long deadline = hasUntried ? Branch.aloneUntil(branches) : Long.MAX_VALUE;
        for (Branch branch : branches) {
            deadline = Math.min(deadline, branch.deadline);
        }
        for (UnlocatedCandidate waiting : unlocated) {
            deadline = Math.min(deadline, waiting.deadline);
        }
        for (AbandonedBranch branch : abandoned) {
            deadline = Math.min(deadline, branch.deadline);
        }
        return deadline;
    }

    private boolean isWaiting() {
        return preparing > 0 || !unlocated.isEmpty();
    }

    /** The last address of the last candidate gets the full SIP timeout. */
    private boolean isLast(SentRequest sent) {
        return sent.otherFlows.isEmpty() && isLast(sent.candidate);
    }

    private boolean isLast(Candidate candidate) {
        return next == search.candidates().size()
                && !candidate.alternative().isPresent()
                && !search.failover().hasFallback();
    }

    private Optional<List<Flow>> flowsTo(Candidate candidate) {
        return sip.locate(candidate.dialog().exit(search.direction()), candidate.destination());
    }

    private @Nullable Branch branch(String id) {
        for (Branch branch : branches) {
            if (branch.sent.branch().equals(id)) {
                return branch;
            }
        }
        return null;
    }

    private ReturningResponse local(SipResponse response) {
        List<Candidate> tried = search.candidates();
        return ReturningResponse.local(
                response, tried.isEmpty() ? request.dialog : tried.get(0).dialog(), search.direction());
    }

    private void report(Report.Kind kind, ReturningResponse returning) {
        listener.report(new Report(kind, returning, new ArrayList<>(attempts), search));
    }
}
