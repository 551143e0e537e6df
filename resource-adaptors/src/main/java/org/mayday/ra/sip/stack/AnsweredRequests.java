package org.mayday.ra.sip.stack;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * All that is kept of a server transaction while its request may still be repeated: the states Completed (RFC 3261
 * 17.2.2) and Accepted (RFC 6026 7.1). JAIN SIP would keep the whole request, and its activity, for the one, and lacks
 * the other. When full, it drops the oldest.
 */
final class AnsweredRequests {
    /** For an INVITE: its 2xx is repeated by the callee, not by a proxy. */
    static final byte[] NOTHING = {};

    /** Timers J and L. */
    private static final long KEPT_NANOS = TimeUnit.SECONDS.toNanos(32);

    private static final int ENTRY_OCTETS = 150;

    private final Map<String, Answer> answers = new LinkedHashMap<>();
    private final LongSupplier clock;
    private final long mostOctets;
    private long octets;

    /** Past the limit the oldest are forgotten early. */
    AnsweredRequests(LongSupplier clock, long mostOctets) {
        this.clock = clock;
        this.mostOctets = mostOctets;
    }

    synchronized void add(String transaction, byte[] response) {
        Answer answer = new Answer(response, clock.getAsLong(), ENTRY_OCTETS + transaction.length() + response.length);
        if (answers.putIfAbsent(transaction, answer) == null) {
            octets += answer.octets;
        }
        forgetOld();
    }

    /** What a repetition of the request gets; null if the request is new. */
    synchronized byte @Nullable [] responseTo(String transaction) {
        Answer answer = answers.get(transaction);
        return answer == null || isOld(answer) ? null : answer.response;
    }

    synchronized void forgetOld() {
        Iterator<Answer> oldestFirst = answers.values().iterator();
        while (oldestFirst.hasNext()) {
            Answer answer = oldestFirst.next();
            if (octets <= mostOctets && !isOld(answer)) {
                return;
            }
            octets -= answer.octets;
            oldestFirst.remove();
        }
    }

    private boolean isOld(Answer answer) {
        return clock.getAsLong() - answer.sentAt > KEPT_NANOS;
    }

    private static final class Answer {
        private final byte[] response;
        private final long sentAt;
        private final int octets;

        Answer(byte[] response, long sentAt, int octets) {
            this.response = response;
            this.sentAt = sentAt;
            this.octets = octets;
        }
    }
}
