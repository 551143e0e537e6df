package org.mayday.ra.records;

import io.vertx.core.json.JsonObject;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.ServiceUrn;
import org.mayday.ra.records.type.CallOutcome;
import org.mayday.ra.records.type.CallRecord;

/**
 * The emergency calls in progress, by the names of their dialogs. A call that leaves the node and comes back, as through
 * an EATF or an S-CSCF, makes two passes and one record. No method waits for anything.
 */
public final class CallLog {
    private final Map<String, Pass> passes = new HashMap<>();

    /** The passes that may yet come back, by Call-ID and by ICID. */
    private final Map<String, Pass> awayByCallId = new HashMap<>();

    private final Map<String, Pass> awayByIcid = new HashMap<>();
    private final RecordWriter writer;
    private final CallMetrics metrics;

    public CallLog(RecordWriter writer, CallMetrics metrics) {
        this.writer = writer;
        this.metrics = metrics;
    }

    /** Begins a pass. An EATF that sends a request back may have given it another Call-ID. */
    public synchronized void arrived(String dialog, CallRecord record, boolean fromEatf) {
        Pass first = awayByCallId.get(record.caller.callId);
        if (first == null && fromEatf) {
            first = record.caller.icid().map(awayByIcid::get).orElse(null);
        }
        Pass pass = new Pass(record, first != null);
        if (first != null) {
            comeBack(first);
            first.second = pass;
        }
        passes.put(dialog, pass);
    }

    /** The request goes to a hop that may send it to this node again. */
    public synchronized void mayComeBack(String dialog) {
        Pass pass = passes.get(dialog);
        if (pass != null) {
            pass.away = true;
            awayByCallId.put(pass.record.caller.callId, pass);
            pass.record.caller.icid().ifPresent(icid -> awayByIcid.put(icid, pass));
        }
    }

    /** Notes how far a call has come. Returns its whole record, for the log, when it has just had its final response. */
    public synchronized Optional<CallRecord> update(String dialog, UnaryOperator<CallRecord> change) {
        Pass pass = passes.get(dialog);
        if (pass == null || pass.record.outcome() != CallOutcome.TRYING) {
            return Optional.empty();
        }
        pass.record = change.apply(pass.record);
        if (pass.record.outcome() == CallOutcome.TRYING) {
            return Optional.empty();
        }
        comeBack(pass);
        return pass.isSecond ? Optional.empty() : Optional.of(conclude(pass.whole()));
    }

    /** Records and counts a request that has its final response. */
    public CallRecord conclude(CallRecord record) {
        metrics.count(record);
        writer.add(record);
        return record;
    }

    /** A request past the limit of its address is counted and no more, or a flood would crowd out the records. */
    public void limited(ServiceUrn service) {
        metrics.countLimited(service);
    }

    public synchronized void ended(String dialog, String cause) {
        Pass pass = passes.remove(dialog);
        if (pass == null) {
            return;
        }
        comeBack(pass);
        CallRecord record = pass.record;
        if (!pass.isSecond && record.outcome() == CallOutcome.ANSWERED && record.caller.method.equals("INVITE")) {
            writer.add(new CallEnd(record.arrival.id, record.arrival.elapsed(), cause));
        }
    }

    public synchronized int liveCount() {
        return (int) passes.values().stream().filter(pass -> !pass.isSecond).count();
    }

    /** The newest calls in progress. */
    public List<JsonObject> live(int most) {
        return wholeRecords().stream()
                .sorted(Comparator.comparingLong(record -> -record.arrival.id))
                .limit(most)
                .map(RecordJson::of)
                .collect(Collectors.toList());
    }

    private synchronized List<CallRecord> wholeRecords() {
        return passes.values().stream()
                .filter(pass -> !pass.isSecond)
                .map(Pass::whole)
                .collect(Collectors.toList());
    }

    private void comeBack(Pass pass) {
        if (pass.away) {
            pass.away = false;
            awayByCallId.remove(pass.record.caller.callId, pass);
            pass.record.caller.icid().ifPresent(icid -> awayByIcid.remove(icid, pass));
        }
    }

    /** One way of a call through the node. */
    private static final class Pass {
        final boolean isSecond;
        CallRecord record;
        boolean away;

        @Nullable
        Pass second;

        Pass(CallRecord record, boolean isSecond) {
            this.record = record;
            this.isSecond = isSecond;
        }

        CallRecord whole() {
            return second == null ? record : record.including(second.whole());
        }
    }
}
