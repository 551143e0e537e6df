package org.mayday.ra.admin.api;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.Printable;
import org.mayday.ra.records.Recording;
import org.mayday.ra.records.trace.Pcap;
import org.mayday.ra.records.trace.TracedMessage;
import org.mayday.ra.records.trace.Traces;

/** {@code /api/calls/trace}: a call's messages as a pcap file, or as JSON for the console. */
public final class TraceApi {
    private static final Pattern RELAY_TITLE = Pattern.compile("(?:7:command|6:result)\\d+:([a-z]+)");
    private static final Pattern SIP_METHOD = Pattern.compile("(?im)^CSeq\\s*:\\s*\\d+\\s+(\\w+)");

    private final Supplier<Recording> records;
    private final Replies replies;

    public TraceApi(Supplier<Recording> records, Replies replies) {
        this.records = records;
        this.replies = replies;
    }

    public void addTo(Router router) {
        router.get("/api/calls/trace").handler(call -> send(call.request()));
    }

    private void send(HttpServerRequest request) {
        String callId = new Query(request, "callId").required("callId");
        Traces.Trace trace = records.get()
                .traces
                .find(callId)
                .orElseThrow(() -> new ApiException(
                        404, "this node has no trace of that call: it is too old, or from before the node's start"));
        replies.audit(request, "Export of the messages of the call " + callId);
        if (Replies.JSON.equals(request.getHeader("Accept"))) {
            JsonArray messages =
                    new JsonArray(trace.messages.stream().map(TraceApi::toJson).collect(Collectors.toList()));
            replies.send(
                    request, 200, new JsonObject().put("messages", messages).put("leftOut", trace.leftOut));
        } else {
            request.response()
                    .putHeader("Content-Type", "application/vnd.tcpdump.pcap")
                    .end(Pcap.of(trace.messages));
        }
    }

    private static JsonObject toJson(TracedMessage message) {
        String peer = IpLiteral.withPort(message.remote);
        String text = message.protocol == TracedMessage.Protocol.DIAMETER
                ? DiameterText.of(message.shown())
                : new String(message.shown(), StandardCharsets.UTF_8);
        List<String> lines =
                Stream.of(text.split("\\r?\\n", -1)).map(Printable::of).collect(Collectors.toList());
        return new JsonObject()
                .put("time", Instant.ofEpochMilli(message.millis).toString())
                .put("from", message.sent ? "Mayday" : peer)
                .put("to", message.sent ? peer : "Mayday")
                .put("title", title(message.protocol, lines.get(0), text))
                .put("text", String.join("\n", lines));
    }

    private static String title(TracedMessage.Protocol protocol, String firstLine, String text) {
        if (protocol == TracedMessage.Protocol.DIAMETER) {
            return firstLine;
        }
        Matcher word = (protocol == TracedMessage.Protocol.SIP ? SIP_METHOD : RELAY_TITLE).matcher(text);
        String status = firstLine.matches("SIP/2.0 \\d{3}.*")
                ? firstLine.substring("SIP/2.0 ".length(), "SIP/2.0 200".length()) + " "
                : "";
        return status + (word.find() ? word.group(1) : "?");
    }
}
