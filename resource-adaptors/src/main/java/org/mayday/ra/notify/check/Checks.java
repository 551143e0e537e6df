package org.mayday.ra.notify.check;

import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.json.JsonObject;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Role;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Check;
import org.mayday.profiles.table.Rows;
import org.mayday.ra.common.Adaptors;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.records.type.CallOutcome;
import org.mayday.ra.records.type.CallRecord;
import org.mayday.settings.NodeSettings;

/** Places each check of the table when it is due, and raises an alarm for one that keeps failing. It works on one event loop. */
public final class Checks {
    private static final String FAILED = "mayday.check.failed";
    private static final int FAILURES_UNTIL_ALARM = 2;

    /** How long a refused check waits for its record, which says who refused. */
    private static final long RECORD_MILLIS = 2000;

    private final Context loop;
    private final NodeSettings settings;
    private final Supplier<Snapshot> tables;
    private final Alarms alarms;
    private final Map<String, CheckHistory> histories = new HashMap<>();
    private final Map<String, Long> lastBegun = new HashMap<>();
    private final Map<String, Future<JsonObject>> running = new HashMap<>();
    private final Map<String, Promise<CallRecord>> awaitedRecords = new HashMap<>();
    private volatile List<JsonObject> states = Collections.emptyList();
    private boolean nodeIsUp;

    public Checks(Context loop, NodeSettings settings, Supplier<Snapshot> tables, Alarms alarms) {
        this.loop = loop;
        this.settings = settings;
        this.tables = tables;
        this.alarms = alarms;
    }

    /** Each check with its last runs. Any thread may ask. */
    public List<JsonObject> states() {
        return states;
    }

    /** Completes with the run. If one is under way, it is that. Any thread may ask. */
    public CompletableFuture<JsonObject> runNow(Check check) {
        CompletableFuture<JsonObject> run = new CompletableFuture<>();
        loop.runOnContext(turn -> begin(check).onSuccess(run::complete));
        return run;
    }

    /** Takes the record of a check's call. */
    public void heardOf(CallRecord record) {
        Promise<CallRecord> awaited = awaitedRecords.get(record.caller.callId);
        if (awaited != null && record.outcome() != CallOutcome.TRYING) {
            awaited.tryComplete(record);
        }
    }

    /** For several times a second. It begins one check at most, so that many do not meet the limit on calls from one address. */
    public void review() {
        Rows<Check> rows = tables.get().rows(Check.TABLE);
        for (String name : new ArrayList<>(histories.keySet())) {
            if (!rows.find(name).isPresent()) {
                histories.remove(name);
                lastBegun.remove(name);
                alarms.clear(FAILED, name);
            }
        }
        // A node that is starting would fail its first checks.
        nodeIsUp = nodeIsUp
                || Adaptors.all().stream()
                        .allMatch(adaptor -> adaptor.getFault().isEmpty());
        if (nodeIsUp && !settings.listen(Role.PCSCF).isEmpty()) {
            rows.all().stream()
                    .filter(this::isDue)
                    .min(Comparator.comparingLong(check -> lastBegun.getOrDefault(check.name(), Long.MIN_VALUE)))
                    .ifPresent(this::begin);
        }
        publish();
    }

    private void publish() {
        states = tables.get().rows(Check.TABLE).all().stream()
                .map(check -> history(check).toJson(check.name()))
                .collect(Collectors.toList());
    }

    private boolean isDue(Check check) {
        Long last = lastBegun.get(check.name());
        return !running.containsKey(check.name())
                && (last == null || System.nanoTime() - last >= check.interval().toNanos());
    }

    private Future<JsonObject> begin(Check check) {
        Future<JsonObject> run = running.get(check.name());
        if (run == null) {
            lastBegun.put(check.name(), System.nanoTime());
            run = run(check);
            running.put(check.name(), run);
            run.onSuccess(result -> conclude(check, result));
        }
        return run;
    }

    private Future<JsonObject> run(Check check) {
        Instant time = Instant.now();
        CheckCall call = new CheckCall(loop.owner(), check, tables.get());
        Promise<CallRecord> record = Promise.promise();
        awaitedRecords.put(call.callId, record);
        List<InetSocketAddress> pcscf = settings.listen(Role.PCSCF);
        Future<Void> placed =
                pcscf.isEmpty() ? Future.failedFuture("this node has no P-CSCF") : call.place(pcscf.get(0));
        return placed.transform(outcome -> {
            long millis = Duration.between(time, Instant.now()).toMillis();
            return record.future()
                    .timeout(RECORD_MILLIS, TimeUnit.MILLISECONDS)
                    .otherwiseEmpty()
                    .map(found -> {
                        awaitedRecords.remove(call.callId);
                        return describe(call, outcome.cause(), found)
                                .put("time", time.toString())
                                .put("millis", millis);
                    });
        });
    }

    private static JsonObject describe(CheckCall call, @Nullable Throwable failure, @Nullable CallRecord record) {
        String cause = failure == null ? null : String.valueOf(failure.getMessage());
        // The node's own refusal, or its word for a silent PSAP, may have a status that the check accepts.
        boolean fromPsap = record != null
                && record.attempts.stream().anyMatch(attempt -> attempt.result.startsWith("" + call.status));
        if (cause == null && call.status / 100 != 2 && !fromPsap) {
            cause = "the call got " + call.status + ", but not from a PSAP";
        }
        return new JsonObject()
                .put("callId", call.callId)
                .put("ok", cause == null)
                .put("cause", cause)
                .put("status", call.status)
                .put("psap", record == null ? null : record.psap().orElse(null))
                .put("reason", record == null ? null : record.routing.reason)
                .put(
                        "attempts",
                        record == null
                                ? null
                                : record.attempts.stream().map(String::valueOf).collect(Collectors.joining("; ")));
    }

    private void conclude(Check check, JsonObject run) {
        running.remove(check.name());
        CheckHistory history = history(check);
        history.add(run);
        if (history.failuresInARow >= FAILURES_UNTIL_ALARM) {
            alarms.raise(
                    FAILED,
                    check.name(),
                    "the check " + check + " has failed twice in a row: " + run.getString("cause"),
                    "emergency calls from there may fail too",
                    "see its runs with mayday check, or on the Health page");
        } else {
            alarms.clear(FAILED, check.name());
        }
        publish();
    }

    private CheckHistory history(Check check) {
        return histories.computeIfAbsent(check.name(), first -> new CheckHistory());
    }
}
