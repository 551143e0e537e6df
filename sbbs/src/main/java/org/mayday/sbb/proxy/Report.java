package org.mayday.sbb.proxy;

import java.util.List;
import java.util.stream.Collectors;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ra.records.type.CallRecord;
import org.mayday.sbb.dialog.Returning;

/** What a proxy tells the role that it works for. The role decides what the request's sender hears. */
public final class Report {
    /** Why the role is told. */
    public enum Kind {
        /** A response that ends the search, or a provisional one. */
        RESPONSE,
        /** No candidate is left. The response is the best that came. */
        EXHAUSTED,
        /** The sender cancelled, or the role itself gave up. */
        ABORTED
    }

    private final Kind kind;
    private final boolean initial;
    private final Returning returning;
    private final List<Attempt> attempts;

    public Report(Kind kind, boolean initial, Returning returning, List<Attempt> attempts) {
        this.kind = kind;
        this.initial = initial;
        this.returning = returning;
        this.attempts = attempts;
    }

    public Kind kind() {
        return kind;
    }

    /** Whether the request was outside any dialog. */
    public boolean isInitial() {
        return initial;
    }

    public Returning returning() {
        return returning;
    }

    public SipResponse response() {
        return returning.response();
    }

    public boolean isFinal() {
        return !response().isProvisional();
    }

    /** All that have ended so far, in every search for this request. */
    public List<Attempt> attempts() {
        return attempts;
    }

    public String describeAttempts() {
        return attempts.isEmpty()
                ? "nobody"
                : attempts.stream().map(Attempt::toString).collect(Collectors.joining("; "));
    }

    /** The call's record, once its caller is sent this response. */
    public CallRecord applyTo(CallRecord record) {
        return record.responded(
                response().status(), attempts.stream().map(Attempt::forRecord).collect(Collectors.toList()));
    }

    public Report with(SipResponse other) {
        return new Report(kind, initial, returning.with(other), attempts);
    }
}
