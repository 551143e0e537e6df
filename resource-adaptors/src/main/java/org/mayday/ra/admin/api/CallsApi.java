package org.mayday.ra.admin.api;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.mayday.ims.Imei;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.ra.records.CallSearch;
import org.mayday.ra.records.RecordCsv;
import org.mayday.ra.records.Recording;

/** {@code /api/calls}: the records, and the calls in progress. */
public final class CallsApi {
    private static final int PAGE = 1000;
    private static final long BY_DEFAULT = 100;

    private final Supplier<Recording> records;
    private final Replies replies;

    public CallsApi(Supplier<Recording> records, Replies replies) {
        this.records = records;
        this.replies = replies;
    }

    public void addTo(Router router) {
        router.get("/api/calls").handler(call -> search(call.request()));
        router.get("/api/calls/live").handler(call -> live(call.request()));
        router.delete("/api/calls/live").handler(call -> release(call.request()));
    }

    private void live(HttpServerRequest request) {
        Query query = new Query(request, "before");
        long before = query.number("before", 0, Long.MAX_VALUE).orElse(Long.MAX_VALUE);
        JsonObject body = new JsonObject()
                .put("total", records.get().log.liveCount())
                .put("callIds", new JsonArray(records.get().liveCalls.callIds()))
                .put("calls", query.page(records.get().log.live(before, PAGE + 1), PAGE));
        replies.send(request, 200, body);
    }

    private void release(HttpServerRequest request) {
        String callId = new Query(request, "callId").required("callId");
        if (!records.get().liveCalls.release(callId)) {
            throw new ApiException(404, "this node's E-CSCF holds no call with that Call-ID");
        }
        replies.audit(request, "Release of the call " + callId);
        replies.send(request, 202, new JsonObject().put("callId", callId));
    }

    private void search(HttpServerRequest request) {
        Query query = new Query(request, "callId", "number", "imei", "from", "to", "before", "limit");
        CallSearch search = new CallSearch();
        query.text("callId").ifPresent(search::callId);
        query.value("number", ColumnSyntax.matching("(?:tel:)?\\+?[ ().-]*+\\d[\\d ().-]*"), "a telephone number")
                .ifPresent(search::number);
        query.value("imei", Imei::parse, "an IMEI").ifPresent(search::imei);
        query.time("from").ifPresent(search::from);
        query.time("to").ifPresent(search::before);
        query.number("before", 0, Long.MAX_VALUE).ifPresent(search::before);
        if (Replies.wantsCsv(request)) {
            replies.audit(request, "Export of call records (" + Objects.toString(request.query(), "all") + ")");
            export(request, search, query.number("limit", 1, Long.MAX_VALUE).orElse(Long.MAX_VALUE));
        } else {
            int most = query.number("limit", 1, PAGE).orElse(BY_DEFAULT).intValue();
            replies.sendLater(request, find(search, most + 1).map(found -> query.page(found, most)));
        }
    }

    /** A page at a time, as fast as the client takes them. */
    private void export(HttpServerRequest request, CallSearch search, long left) {
        find(search, (int) Math.min(left, PAGE))
                .onFailure(failure -> replies.refuse(request, failure))
                .onSuccess(page -> {
                    StringBuilder lines = new StringBuilder();
                    if (!request.response().headWritten()) {
                        request.response().setChunked(true).putHeader("Content-Type", Replies.CSV);
                        lines.append(RecordCsv.header());
                    }
                    page.forEach(record -> lines.append(RecordCsv.line(record)));
                    if (page.size() < PAGE || left == PAGE) {
                        request.response().end(lines.toString());
                    } else {
                        search.before(Long.parseLong(page.get(PAGE - 1).getString("id")));
                        request.response()
                                .write(lines.toString())
                                .onSuccess(sent -> export(request, search, left - PAGE));
                    }
                });
    }

    private Future<List<JsonObject>> find(CallSearch search, int most) {
        return Vertx.currentContext()
                .executeBlocking(() -> records.get().searched.find(search, most), false);
    }
}
