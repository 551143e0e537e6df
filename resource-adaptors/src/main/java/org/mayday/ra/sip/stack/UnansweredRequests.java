package org.mayday.ra.sip.stack;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ra.sip.type.SipNode;

/** Ends the server transactions that no SBB answers, because its service is down or failed: the stack never would. */
public final class UnansweredRequests {
    /** Longer than Timer C, which the proxy runs itself (RFC 3261 16.6). */
    private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(5);

    private final Map<String, Waiting> waiting = new ConcurrentHashMap<>();
    private final SipNode node;

    public UnansweredRequests(SipNode node) {
        this.node = node;
    }

    /** Starts or restarts the wait for a final response. */
    public void watch(Received<SipRequest> request) {
        waiting.put(key(request), new Waiting(request, System.nanoTime()));
    }

    public void answered(Received<SipRequest> request) {
        waiting.remove(key(request));
    }

    /** Answers now, unless an SBB has. */
    public void answer(Received<SipRequest> request, Status status) {
        if (waiting.containsKey(key(request))) {
            node.respond(request, request.message().response(status));
        }
    }

    public void sweep() {
        for (Waiting each : waiting.values()) {
            if (System.nanoTime() - each.since > PATIENCE_NANOS) {
                answer(each.request, Status.SERVER_INTERNAL_ERROR);
            }
        }
    }

    private static String key(Received<SipRequest> request) {
        String key = request.message().transactionKey();
        return request.message().is("CANCEL") ? key + ":cancel" : key;
    }

    private static final class Waiting {
        private final Received<SipRequest> request;
        private final long since;

        Waiting(Received<SipRequest> request, long since) {
            this.request = request;
            this.since = since;
        }
    }

    public boolean includesInvite() {
        return waiting.values().stream().anyMatch(each -> each.request.message().is("INVITE"));
    }
}
