package org.mayday.ra.sip.overload;

import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.RETRY_AFTER;

import java.net.InetAddress;
import java.util.concurrent.ThreadLocalRandom;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;

/** What an overloaded or stopping node refuses: first all that is not proven, and emergency calls only to save those it has. */
public final class Shedding {
    /** Retry-After is spread over this time, so that those who were refused together do not return together. */
    private static final int LATEST_RETRY_SECONDS = 10;

    private final Backlog backlog;
    private final NodeLoad load;
    private final EmergencyTraffic emergency;
    private final long heapOctets;

    public Shedding(Backlog backlog, NodeLoad load, EmergencyTraffic emergency, long heapOctets) {
        this.backlog = backlog;
        this.load = load;
        this.emergency = emergency;
        this.heapOctets = heapOctets;
    }

    /** For a request that belongs to no live transaction. */
    public boolean refuses(SipRequest request, InetAddress source) {
        long held = load.transactionOctets();
        if (request.is("CANCEL")) {
            return isBusy();
        }
        if (request.isInDialog()) {
            // A genuine token can be replayed, so there must be an end to these too.
            return (held > heapOctets / 3 && !request.is("ACK")) || (isBusy() && !emergency.includes(request, source));
        }
        if (load.isStopping()
                || held > heapOctets / 4
                || backlog.is(Backlog.Level.OVERLOADED)
                || (request.is("REGISTER") && load.storeIsExhausted())) {
            return true;
        }
        // A refused answer to a challenge wastes what the challenge has cost, and in a storm few would get both in.
        boolean busy = isBusy(answersChallenge(request) ? Backlog.Level.BUSIER : Backlog.Level.BUSY);
        return (busy || load.callsAreFull()) && (request.is("ACK") || !emergency.includes(request, source));
    }

    static boolean answersChallenge(SipRequest request) {
        return request.is("REGISTER")
                && request.lines(AUTHORIZATION).stream()
                        .anyMatch(
                                line -> Credentials.parse(line).get("response").isPresent());
    }

    /** Whether the request is of the kind that is refused last. */
    public boolean spares(SipRequest request, InetAddress source) {
        return emergency.includes(request, source);
    }

    /** For a response that belongs to no live transaction. */
    public boolean drops(SipResponse response) {
        return isBusy() && !emergency.includes(response);
    }

    private boolean isBusy() {
        return isBusy(Backlog.Level.BUSY);
    }

    private boolean isBusy(Backlog.Level level) {
        return load.transactionOctets() > heapOctets / 8 || backlog.is(level) || backlog.isFull();
    }

    public SipResponse refusalOf(SipRequest request) {
        return request.response(Status.SERVICE_UNAVAILABLE)
                .with(RETRY_AFTER, ThreadLocalRandom.current().nextInt(1, LATEST_RETRY_SECONDS + 1))
                .because(load.isStopping() ? "the node is stopping" : "the node is overloaded");
    }
}
