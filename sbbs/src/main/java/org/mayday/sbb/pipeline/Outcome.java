package org.mayday.sbb.pipeline;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.proxy.Search;

/**
 * What a step has decided.
 *
 * @param <M> the kind of message
 */
public final class Outcome<M extends Serializable> implements Serializable {
    private static final long serialVersionUID = 1L;

    /** What the driver does next. */
    public enum Kind {
        GO_ON,
        WAIT,
        ANSWER,
        FORWARD,
        /** A required step has thrown or hung. */
        FAIL
    }

    private final Kind kind;
    private final Call<M> call;
    private final long waitMillis;
    private final @Nullable SipResponse response;
    private final Status status;
    private final String reason;
    private final @Nullable Search search;

    private Outcome(Kind kind, Call<M> call, long waitMillis, @Nullable Search search) {
        this.kind = kind;
        this.call = call;
        this.waitMillis = waitMillis;
        this.search = search;
        status = Status.SERVER_INTERNAL_ERROR;
        response = null;
        reason = "no step has served it";
    }

    private Outcome(Kind kind, Call<M> call, Status status, @Nullable SipResponse response, String reason) {
        this.kind = kind;
        this.call = call;
        this.status = status;
        this.response = response;
        this.reason = reason;
        waitMillis = 0;
        search = null;
    }

    /** To the next step. After the last, the message is sent on. */
    public static <M extends Serializable> Outcome<M> goOn(Call<M> call) {
        return new Outcome<>(Kind.GO_ON, call, 0, null);
    }

    /** To the next step, with a changed message. */
    public static <M extends Serializable> Outcome<M> goOn(Call<M> call, M message) {
        return goOn(call.withMessage(message));
    }

    /** For a {@link WaitingStep}. Later messages of the call wait behind this one. */
    public static <M extends Serializable> Outcome<M> await(Call<M> call, long millis) {
        return new Outcome<>(Kind.WAIT, call, millis, null);
    }

    /** The node answers the request itself. On a branch, the search moves on as if the PSAP had. */
    public static Outcome<SipRequest> answer(Call<SipRequest> call, SipResponse response, String reason) {
        return new Outcome<>(Kind.ANSWER, call, Status.OK, response, reason);
    }

    public static Outcome<SipRequest> refuse(Call<SipRequest> call, Status status, String reason) {
        return new Outcome<>(Kind.ANSWER, call, status, null, reason);
    }

    /** For an initial request. If the search has a fallback, its last {@link Report} resumes the step. */
    public static Outcome<SipRequest> forward(Call<SipRequest> call, Search search) {
        return new Outcome<>(Kind.FORWARD, call, 0, search);
    }

    static <M extends Serializable> Outcome<M> fail(Call<M> call, String step) {
        return new Outcome<>(Kind.FAIL, call, Status.SERVER_INTERNAL_ERROR, null, step + " has failed");
    }

    public Kind kind() {
        return kind;
    }

    public Call<M> call() {
        return call;
    }

    public String reason() {
        return reason;
    }

    public Search search() {
        return Objects.requireNonNull(search);
    }

    /** The step's answer or, if it has failed, 500. */
    public SipResponse responseTo(SipRequest request) {
        SipResponse answer = response != null ? response : request.response(status);
        return answer.isFailure() ? answer.because(reason) : answer;
    }

    long waitMillis() {
        return waitMillis;
    }
}
