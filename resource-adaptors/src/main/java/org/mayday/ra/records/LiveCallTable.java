package org.mayday.ra.records;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.records.type.CallRecord;
import org.mayday.ra.records.type.LiveCalls;
import org.mayday.ra.records.type.ReleaseRequest;
import org.mayday.ra.records.type.ReleaseRequest.Reason;

/** The live calls in the order of their arrival, within a limit. */
public final class LiveCallTable implements LiveCalls {
    /** A call takes 2 to 3 KiB, so calls fill a tenth of the heap at most. */
    static final long HEAP_PER_CALL = 32 << 10;

    /** An INVITE counts as one more call for each so many octets. */
    private static final int OCTETS_PER_CALL = 4096;

    private static final String FULL = "calls.full";

    private final Map<String, Call> calls = new LinkedHashMap<>();
    private final long limit;
    private final CallTracker log;
    private final Consumer<ReleaseRequest> services;
    private final Alarms alarms;
    private long count;
    private volatile boolean full;

    LiveCallTable(long limit, CallTracker log, Consumer<ReleaseRequest> services, Alarms alarms) {
        this.limit = limit;
        this.log = log;
        this.services = services;
        this.alarms = alarms;
    }

    @Override
    public void began(String dialog, SipRequest invite, boolean atEcscf) {
        for (String oldest : add(dialog, new Call(invite.callId(), 1 + invite.length() / OCTETS_PER_CALL, atEcscf))) {
            log.forget(oldest);
            services.accept(new ReleaseRequest(oldest, Reason.CALL_LIMIT));
        }
    }

    /** Returns the calls that had to go. */
    private synchronized List<String> add(String dialog, Call call) {
        Call earlier = calls.put(dialog, call);
        count += call.weight - (earlier == null ? 0 : earlier.weight);
        if (count >= limit && !full) {
            full = true;
            alarms.raise(
                    FULL,
                    "calls",
                    "the node holds " + limit + " live calls, the limit for its heap",
                    "ordinary requests get 503, and the oldest calls are forgotten: they go on, but their records get no end",
                    "find the peers that do not end their calls, or give the node a larger heap");
        }
        return count > limit ? removeOldest(dialog) : Collections.emptyList();
    }

    /** Unanswered calls stay: the limit on transactions bounds them, and their timers end them. */
    private List<String> removeOldest(String newest) {
        List<String> removed = new ArrayList<>();
        Iterator<Map.Entry<String, Call>> oldestFirst = calls.entrySet().iterator();
        while (count > limit && oldestFirst.hasNext()) {
            Map.Entry<String, Call> call = oldestFirst.next();
            if (!call.getKey().equals(newest) && !log.isUnanswered(call.getKey())) {
                removed.add(call.getKey());
                count -= call.getValue().weight;
                oldestFirst.remove();
            }
        }
        return removed;
    }

    @Override
    public synchronized void ended(String dialog) {
        Call call = calls.remove(dialog);
        count -= call == null ? 0 : call.weight;
        if (full && count < limit - limit / 10) {
            full = false;
            alarms.clear(FULL, "calls");
        }
    }

    public synchronized boolean has(String dialog) {
        return calls.containsKey(dialog);
    }

    /** True from the limit on, until the calls are down to nine tenths of it. */
    public boolean isFull() {
        return full;
    }

    public long limit() {
        return limit;
    }

    /** Of the calls that the E-CSCF holds. */
    public List<String> callIds() {
        return copy().values().stream()
                .filter(call -> call.atEcscf)
                .map(call -> call.callId)
                .distinct()
                .sorted()
                .collect(Collectors.toList());
    }

    /** False if the E-CSCF holds no such call. */
    public boolean release(String callId) {
        Map<String, Call> found = copy();
        found.values().removeIf(call -> !call.atEcscf || !call.callId.equals(callId));
        found.keySet().stream().filter(log::isUnanswered).forEach(dialog -> log.amend(dialog, CallRecord::released));
        found.keySet().forEach(dialog -> services.accept(new ReleaseRequest(dialog, Reason.OPERATOR)));
        return !found.isEmpty();
    }

    /** Has each call that is still unanswered refused. */
    public void announceShutdown() {
        copy().keySet().stream()
                .filter(dialog -> !log.isAnswered(dialog))
                .forEach(dialog -> services.accept(new ReleaseRequest(dialog, Reason.SHUTDOWN)));
    }

    private synchronized Map<String, Call> copy() {
        return new LinkedHashMap<>(calls);
    }

    private static final class Call {
        final String callId;
        final int weight;
        final boolean atEcscf;

        Call(String callId, int weight, boolean atEcscf) {
            this.callId = callId;
            this.weight = weight;
            this.atEcscf = atEcscf;
        }
    }
}
