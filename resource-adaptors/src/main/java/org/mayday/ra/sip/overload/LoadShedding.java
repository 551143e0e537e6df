package org.mayday.ra.sip.overload;

import static org.mayday.ims.sip.HeaderName.RETRY_AFTER;

import java.util.concurrent.ThreadLocalRandom;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;

/** Which new requests an overloaded node refuses: ordinary ones first, and emergency ones only to save those it has. */
public final class LoadShedding {
    /** Retry-After is spread over this time, so that those who were refused together do not return together. */
    private static final int LATEST_RETRY_SECONDS = 10;

    private final Backlog backlog;
    private final LongSupplier transactionOctets;
    private final long heapOctets;
    private volatile Predicate<SipRequest> urgent = request -> true;

    public LoadShedding(Backlog backlog, LongSupplier transactionOctets, long heapOctets) {
        this.backlog = backlog;
        this.transactionOctets = transactionOctets;
        this.heapOctets = heapOctets;
    }

    public void prefer(Predicate<SipRequest> test) {
        urgent = test;
    }

    public boolean refuses(SipRequest request) {
        if (request.is("ACK") || request.is("CANCEL")) {
            return false;
        }
        long held = transactionOctets.getAsLong();
        if (request.isInDialog()) {
            // Anyone can write a To tag, so there must be an end to these too.
            return held > heapOctets / 3;
        }
        if (held > heapOctets / 4 || backlog.is(Backlog.Level.OVERLOADED)) {
            return true;
        }
        boolean busy = held > heapOctets / 8 || backlog.is(Backlog.Level.BUSY) || backlog.isFull();
        return busy && !urgent.test(request);
    }

    public static SipResponse refusalOf(SipRequest request) {
        return request.response(Status.SERVICE_UNAVAILABLE)
                .with(RETRY_AFTER, ThreadLocalRandom.current().nextInt(1, LATEST_RETRY_SECONDS + 1))
                .because("the node is overloaded");
    }
}
