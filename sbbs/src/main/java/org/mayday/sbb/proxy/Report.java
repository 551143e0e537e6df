package org.mayday.sbb.proxy;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.SipResponse;
import org.mayday.sbb.dialog.ReturningResponse;

/** A response that a proxy has for the request's sender. */
public final class Report implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Where the response comes from. */
    public enum Kind {
        /** A hop has sent it: a provisional one, or one that ends the search. */
        RESPONSE,
        /** No candidate is left. The response is the best that came. */
        EXHAUSTED,
        /** The sender cancelled, or the node itself gave up. */
        ABORTED
    }

    private final Kind kind;
    private final ReturningResponse returning;
    private final List<Attempt> attempts;
    private final boolean hasFallback;
    private final @Nullable String group;

    Report(Kind kind, ReturningResponse returning, List<Attempt> attempts, Search search) {
        this.kind = kind;
        this.returning = returning;
        this.attempts = attempts;
        boolean answersQuery = kind == Kind.RESPONSE
                && search.failover().isQuery()
                && returning.response().isRedirect();
        hasFallback = search.failover().hasFallback() && (kind == Kind.EXHAUSTED || answersQuery);
        group = search.group();
    }

    public Kind kind() {
        return kind;
    }

    public ReturningResponse returning() {
        return returning;
    }

    public SipResponse response() {
        return returning.response();
    }

    public boolean isFinal() {
        return !response().isProvisional();
    }

    /** Whether it ends only its search, after which the request is to go elsewhere. */
    public boolean hasFallback() {
        return hasFallback;
    }

    /** The name of the search's candidates, if an alarm is to tell that none answered. */
    public Optional<String> group() {
        return Optional.ofNullable(group);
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
}
