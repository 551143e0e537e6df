package org.mayday.sbb.ecscf;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.Failover;
import org.mayday.sbb.proxy.Search;

/** What the E-CSCF does next for a call. */
final class Step {
    enum Kind {
        /** The proxy tries some candidates. */
        SEARCH,
        /** The response that was reported goes to the caller. */
        RESPOND,
        /** The E-CSCF answers the request itself. */
        REFUSE
    }

    static final Step RESPOND = new Step(Kind.RESPOND, null, Status.OK, "");

    private final Kind kind;
    private final @Nullable Search search;
    private final Status status;
    private final String reason;

    private Step(Kind kind, @Nullable Search search, Status status, String reason) {
        this.kind = kind;
        this.search = search;
        this.status = status;
        this.reason = reason;
    }

    static Step search(List<Candidate> candidates, Failover failover) {
        return new Step(Kind.SEARCH, Search.among(candidates, failover), Status.OK, "");
    }

    static Step refuse(Status status, String reason) {
        return new Step(Kind.REFUSE, null, status, reason);
    }

    Kind kind() {
        return kind;
    }

    Search search() {
        return Objects.requireNonNull(search);
    }

    Status status() {
        return status;
    }

    String reason() {
        return reason;
    }
}
