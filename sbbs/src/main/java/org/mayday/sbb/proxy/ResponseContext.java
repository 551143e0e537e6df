package org.mayday.sbb.proxy;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.sbb.dialog.Dialog;

/** RFC 3261 16: all that a {@link StatefulProxy} keeps of one request between two events. */
public final class ResponseContext implements Serializable {
    private static final long serialVersionUID = 1L;

    /** How far the request has come. */
    enum Phase {
        /** No search is going on. */
        IDLE,
        SEARCHING,
        /** Its final response is chosen, and nothing more is tried. */
        DECIDED,
        ANSWERED
    }

    final ProxiedRequest request;
    final Phase phase;
    final Search search;

    /** The index of the search's first candidate that has not had its turn. */
    final int next;

    /** The candidates that the listener is preparing. */
    final int preparing;

    final List<UnlocatedCandidate> unlocated;
    final List<Branch> branches;
    final List<AbandonedBranch> abandoned;
    final List<Attempt> attempts;
    final BestResponse best;
    private final long nextDeadline;

    private ResponseContext(ProxiedRequest request) {
        this.request = request;
        phase = Phase.IDLE;
        search = Search.NONE;
        next = 0;
        preparing = 0;
        unlocated = Collections.emptyList();
        branches = Collections.emptyList();
        abandoned = Collections.emptyList();
        attempts = Collections.emptyList();
        best = BestResponse.NONE;
        nextDeadline = Long.MAX_VALUE;
    }

    /** The proxy is not used after this. */
    ResponseContext(StatefulProxy proxy) {
        request = proxy.request;
        phase = proxy.phase;
        search = proxy.search;
        next = proxy.next;
        preparing = proxy.preparing;
        unlocated = proxy.unlocated;
        branches = proxy.branches;
        abandoned = proxy.abandoned;
        attempts = proxy.attempts;
        best = proxy.best;
        nextDeadline = proxy.nextDeadline();
    }

    public static ResponseContext of(Received<SipRequest> inbound, Dialog dialog) {
        return new ResponseContext(new ProxiedRequest(inbound, dialog));
    }

    /** For a request that the node sends on its own account. */
    public static ResponseContext ofOwn(SipRequest request, Dialog dialog) {
        return new ResponseContext(new ProxiedRequest(request, dialog));
    }

    /** The same for all repetitions of its request, and for the CANCEL of that. */
    public String key() {
        return request.message.transactionKey();
    }

    public SipRequest request() {
        return request.message;
    }

    public Optional<Received<SipRequest>> inbound() {
        return Optional.ofNullable(request.inbound);
    }

    /** Whether the response answers a hop that is being tried, or that was given up. */
    public boolean expects(SipResponse response) {
        return response.is(request.message.method()) && hasBranch(response.via().branch());
    }

    public boolean hasBranch(String id) {
        for (Branch branch : branches) {
            if (branch.sent.branch().equals(id)) {
                return true;
            }
        }
        return abandoned.stream().anyMatch(branch -> branch.sent.branch().equals(id));
    }

    /** The names of the hops whose answer is awaited. */
    public List<String> awaitedHops() {
        List<String> names = new ArrayList<>(branches.size());
        for (Branch branch : branches) {
            names.add(branch.sent.candidate.name());
        }
        return names;
    }

    /** When {@link StatefulProxy#wake} is due; {@link Long#MAX_VALUE} for never. */
    public long nextDeadline() {
        return nextDeadline;
    }

    public boolean isAnswered() {
        return phase == Phase.ANSWERED;
    }

    /** Whether the sender has its final response, and no hop is left that could still answer. */
    public boolean isDone() {
        return isAnswered() && abandoned.isEmpty();
    }
}
