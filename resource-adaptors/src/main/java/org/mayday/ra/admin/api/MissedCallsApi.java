package org.mayday.ra.admin.api;

import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import java.util.function.Supplier;
import org.mayday.ra.admin.auth.AccessControl;
import org.mayday.ra.records.Recording;

/** {@code /api/calls/missed}: the calls that nobody answered, until someone has followed them up. */
public final class MissedCallsApi {
    private static final String PATH = "/api/calls/missed";
    private static final long BY_DEFAULT = 100;
    private static final int LONGEST_NOTE = 600;

    private final Supplier<Recording> records;
    private final AccessControl access;
    private final Replies replies;

    public MissedCallsApi(Supplier<Recording> records, AccessControl access, Replies replies) {
        this.records = records;
        this.access = access;
        this.replies = replies;
    }

    public void addTo(Router router) {
        router.get(PATH).handler(call -> list(call.request()));
        router.post(PATH).handler(call -> followUp(call.request()));
    }

    private void list(HttpServerRequest request) {
        Query query = new Query(request, "followedUp", "before", "limit");
        boolean followedUp = query.flag("followedUp");
        long before = query.number("before", 0, Long.MAX_VALUE).orElse(Long.MAX_VALUE);
        int most = query.number("limit", 1, 1000).orElse(BY_DEFAULT).intValue();
        replies.sendOffThread(request, () -> query.page(records.get().missed.list(followedUp, before, most + 1), most));
    }

    private void followUp(HttpServerRequest request) {
        String callId = new Query(request, "callId").required("callId");
        String by = access.clientOf(request).flatMap(client -> client.user).orElse("the admin token");
        Context context = Vertx.currentContext();
        replies.sendLater(
                request,
                SmallBody.of(request)
                        .compose(body -> context.executeBlocking(
                                () -> followUp(callId, by, body.getString("note", "")), false)));
    }

    private JsonObject followUp(String callId, String by, String note) {
        if (note.length() > LONGEST_NOTE) {
            throw new ApiException(400, "a note may have at most " + LONGEST_NOTE + " characters");
        }
        records.get().flush();
        if (!records.get().missed.followUp(callId, by, note)) {
            throw new ApiException(404, "no missed call with that Call-ID waits; someone may have followed it up");
        }
        return new JsonObject().put("callId", callId);
    }
}
