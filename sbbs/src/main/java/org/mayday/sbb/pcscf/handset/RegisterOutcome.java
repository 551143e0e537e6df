package org.mayday.sbb.pcscf.handset;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.proxy.Candidate;

/** What the P-CSCF does with a REGISTER, and why. */
public final class RegisterOutcome {
    public enum Action {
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

    private RegisterOutcome(Action action, String reason, @Nullable SipResponse response, List<Candidate> candidates) {
        this.action = action;
        this.reason = reason;
        this.response = response;
        this.candidates = candidates;
    }

    public static RegisterOutcome respond(SipResponse response, String reason) {
        SipResponse explained = response.isFailure() ? response.because(reason) : response;
        return new RegisterOutcome(Action.RESPOND, reason, explained, Collections.emptyList());
    }

    public static RegisterOutcome refuse(SipRequest request, Status status, String reason) {
        return respond(request.response(status), reason);
    }

    public static RegisterOutcome forward(List<Candidate> candidates, String reason) {
        return new RegisterOutcome(Action.FORWARD, reason, null, candidates);
    }

    public static RegisterOutcome askPcrf(String reason) {
        return new RegisterOutcome(Action.ASK_PCRF, reason, null, Collections.emptyList());
    }

    public Action action() {
        return action;
    }

    public String reason() {
        return reason;
    }

    public SipResponse response() {
        return Objects.requireNonNull(response);
    }

    public List<Candidate> candidates() {
        return candidates;
    }
}
