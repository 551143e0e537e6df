package org.mayday.ra.records;

import io.vertx.core.json.JsonObject;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.ServiceUrn;
import org.mayday.ra.records.trace.Traces;
import org.mayday.ra.records.type.CallLog;
import org.mayday.ra.records.type.CallOutcome;
import org.mayday.ra.records.type.CallRecord;

/** Keeps the records of the calls in progress, and hands each to the writer and the metrics at its final response. */
public final class CallTracker implements CallLog {
    private final Map<String, Pass> passes = new HashMap<>();

    /** The passes that may yet come back, by Call-ID and by ICID. */
    private final Map<String, Pass> awayByCallId = new HashMap<>();

    private final Map<String, Pass> awayByIcid = new HashMap<>();
    public final LimitedSources limitedSources = new LimitedSources();

    private final RecordWriter writer;
    private final CallMetrics metrics;

    private final CallAnnouncer events;
    private final Traces traces;

    CallTracker(RecordWriter writer, CallMetrics metrics, CallAnnouncer events, Traces traces) {
        this.traces = traces;
        this.events = events;
        this.writer = writer;
        this.metrics = metrics;
    }

    @Override
    public synchronized void arrived(String dialog, CallRecord record, boolean fromEatf) {
        Pass first = awayByCallId.get(record.caller.callId);
        if (first == null && fromEatf) {
            first = record.caller.icid().map(awayByIcid::get).orElse(null);
        }
        Pass pass = new Pass(record, first != null);
        if (first != null) {
            comeBack(first);
            first.second = pass;
            pass.first = first;
        }
        passes.put(dialog, pass);
        if (first == null) {
            events.arrived(record);
        }
        String callId = (first == null ? record : first.record).caller.callId;
        traces.keep(callId);
        traces.alias(callId, record.caller.callId);
        traces.alias(callId, dialog);
    }

    @Override
    public synchronized void mayComeBack(String dialog) {
        Pass pass = passes.get(dialog);
        if (pass != null) {
            pass.away = true;
            awayByCallId.put(pass.record.caller.callId, pass);
            pass.record.caller.icid().ifPresent(icid -> awayByIcid.put(icid, pass));
        }
    }

    @Override
    public synchronized Optional<CallRecord> update(String dialog, UnaryOperator<CallRecord> change) {
        Pass pass = passes.get(dialog);
        if (pass == null || pass.record.outcome() != CallOutcome.TRYING) {
            return Optional.empty();
        }
        pass.record = change.apply(pass.record);
        if (pass.record.outcome() == CallOutcome.TRYING) {
            events.progressed(pass.record);
            return Optional.empty();
        }
        comeBack(pass);
        return pass.isSecond
                ? Optional.empty()
                : Optional.of(conclude(pass.whole())).filter(record -> !record.isCheck());
    }

    @Override
    public void amend(String dialog, UnaryOperator<CallRecord> change) {
        amender(dialog).accept(change);
    }

    /** Changes the record of a call that is in progress now, even once that call has ended. */
    public synchronized Consumer<UnaryOperator<CallRecord>> amender(String dialog) {
        Pass pass = passes.get(dialog);
        return pass == null ? change -> {} : change -> amend(pass, change);
    }

    private synchronized void amend(Pass pass, UnaryOperator<CallRecord> change) {
        String earlierBearer = pass.record.media.bearer;
        pass.record = change.apply(pass.record);
        String bearer = pass.record.media.bearer;
        if (bearer != null && !bearer.equals(earlierBearer) && !pass.record.isCheck()) {
            metrics.countBearer(bearer);
        }
        pass.amended |= pass.record.outcome() != CallOutcome.TRYING;
        Pass first = pass.first == null ? pass : pass.first;
        countAudio(first);
        if (first.end != null) {
            writer.add(new CallEnd(first.end.id, first.end.millis, first.end.cause, first.whole()));
        }
    }

    @Override
    public CallRecord conclude(CallRecord record) {
        if (record.routing.callbackOf == null && !record.isCheck()) {
            metrics.count(record);
        }
        store(record);
        return record;
    }

    private void store(CallRecord record) {
        events.concluded(record);
        if (!record.isCheck()) {
            writer.add(record);
        }
    }

    @Override
    public void limited(ServiceUrn service, InetAddress source) {
        limitedSources.note(source);
        metrics.countLimited(service);
    }

    @Override
    public synchronized void ended(String dialog, String cause) {
        Pass pass = remove(dialog);
        if (pass != null
                && !pass.isSecond
                && pass.record.outcome() == CallOutcome.ANSWERED
                && pass.record.caller.method.equals("INVITE")) {
            CallRecord amended = pass.isAmended() ? pass.whole() : null;
            pass.end = new CallEnd(pass.record.arrival.id, pass.record.arrival.elapsed(), cause, amended);
            writer.add(pass.end);
            countAudio(pass);
            events.ended(pass.whole(), pass.end);
        }
    }

    @Override
    public void traceAlso(String dialog, String name) {
        traces.begin(dialog);
        traces.alias(dialog, name);
    }

    /** Once, when the call has ended and the relay has reported. */
    private void countAudio(Pass pass) {
        if (pass.end != null && !pass.audioCounted && !pass.record.isCheck()) {
            pass.audioCounted = metrics.countAudio(pass.whole().media);
        }
    }

    @Override
    public synchronized void forget(String dialog) {
        remove(dialog);
    }

    /** The node stops following all calls. */
    public synchronized void forgetAll() {
        new ArrayList<>(passes.keySet()).forEach(this::remove);
    }

    /** A call without a final response has no stored record yet, and gets it now. */
    private @Nullable Pass remove(String dialog) {
        Pass pass = passes.remove(dialog);
        if (pass != null) {
            comeBack(pass);
            if (!pass.isSecond && pass.record.outcome() == CallOutcome.TRYING) {
                store(pass.whole());
            }
        }
        return pass;
    }

    synchronized boolean isUnanswered(String dialog) {
        return has(dialog, CallOutcome.TRYING);
    }

    synchronized boolean isAnswered(String dialog) {
        return has(dialog, CallOutcome.ANSWERED);
    }

    private boolean has(String dialog, CallOutcome outcome) {
        Pass pass = passes.get(dialog);
        return pass != null && pass.record.outcome() == outcome;
    }

    public synchronized int liveCount() {
        return (int) passes.values().stream().filter(Pass::isListed).count();
    }

    /** The newest calls in progress. */
    public List<JsonObject> live(long beforeId, int most) {
        return wholeRecords().stream()
                .filter(record -> record.arrival.id < beforeId)
                .sorted(Comparator.comparingLong(record -> -record.arrival.id))
                .limit(most)
                .map(RecordJson::of)
                .collect(Collectors.toList());
    }

    private synchronized List<CallRecord> wholeRecords() {
        return passes.values().stream().filter(Pass::isListed).map(Pass::whole).collect(Collectors.toList());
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
        boolean amended;
        boolean audioCounted;

        @Nullable
        Pass first;

        @Nullable
        Pass second;

        @Nullable
        CallEnd end;

        Pass(CallRecord record, boolean isSecond) {
            this.record = record;
            this.isSecond = isSecond;
        }

        boolean isAmended() {
            return amended || (second != null && second.isAmended());
        }

        boolean isListed() {
            return !isSecond && !record.isCheck();
        }

        CallRecord whole() {
            return second == null ? record : record.including(second.whole());
        }
    }
}
