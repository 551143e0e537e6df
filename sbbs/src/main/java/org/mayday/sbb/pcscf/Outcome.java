package org.mayday.sbb.pcscf;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.proxy.Candidate;

/** What the P-CSCF does with a request, and why. */
final class Outcome {
    enum Action {
        /** The P-CSCF answers it. */
        RESPOND,
        /** It goes to the candidates. */
        FORWARD,
        /** The PCRF is asked first. */
        ASK_PCRF
    }

    private final Action action;
    private final String reason;
    private final @Nullable SipResponse response;
    private final List<Candidate> candidates;

    private Outcome(Action action, String reason, @Nullable SipResponse response, List<Candidate> candidates) {
        this.action = action;
        this.reason = reason;
        this.response = response;
        this.candidates = candidates;
    }

    static Outcome respond(SipResponse response, String reason) {
        SipResponse explained = response.isFailure() ? response.because(reason) : response;
        return new Outcome(Action.RESPOND, reason, explained, Collections.emptyList());
    }

    static Outcome refuse(SipRequest request, Status status, String reason) {
        return respond(request.response(status), reason);
    }

    static Outcome forward(List<Candidate> candidates, String reason) {
        return new Outcome(Action.FORWARD, reason, null, candidates);
    }

    static Outcome askPcrf(String reason) {
        return new Outcome(Action.ASK_PCRF, reason, null, Collections.emptyList());
    }

    Action action() {
        return action;
    }

    String reason() {
        return reason;
    }

    SipResponse response() {
        return Objects.requireNonNull(response);
    }

    List<Candidate> candidates() {
        return candidates;
    }
}
