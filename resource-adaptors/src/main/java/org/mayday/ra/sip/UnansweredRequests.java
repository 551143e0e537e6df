package org.mayday.ra.sip;

import java.util.Map;
import java.util.TimerTask;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;

/** Ends the server transactions that no SBB answers, because its service is down or failed: the stack never would. */
final class UnansweredRequests extends TimerTask {
    /** Longer than Timer C, which the proxy runs itself (RFC 3261 16.6). */
    private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(5);

    private final Map<String, Waiting> waiting = new ConcurrentHashMap<>();
    private final SipNode node;

    UnansweredRequests(SipNode node) {
        this.node = node;
    }

    /** Starts or restarts the wait for a final response. */
    void watch(Received<SipRequest> request) {
        waiting.put(key(request), new Waiting(request, System.nanoTime()));
    }

    void answered(Received<SipRequest> request) {
        waiting.remove(key(request));
    }

    /** Answers now, unless an SBB has. */
    void refuse(Received<SipRequest> request) {
        if (waiting.containsKey(key(request))) {
            node.respond(request, request.message().response(Status.SERVER_INTERNAL_ERROR));
        }
    }

    @Override
    public void run() {
        for (Waiting each : waiting.values()) {
            if (System.nanoTime() - each.since > PATIENCE_NANOS) {
                refuse(each.request);
            }
        }
    }

    private static String key(Received<SipRequest> request) {
        return request.message().method() + request.message().transactionKey();
    }

    private static final class Waiting {
        private final Received<SipRequest> request;
        private final long since;

        Waiting(Received<SipRequest> request, long since) {
            this.request = request;
            this.since = since;
        }
    }
}
