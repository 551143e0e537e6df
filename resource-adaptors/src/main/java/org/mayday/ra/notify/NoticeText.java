package org.mayday.ra.notify;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Printable;

/** A notice for people, as a mail or a SIP MESSAGE has it. What a caller sent stays within its line. */
final class NoticeText {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss xxx", Locale.ROOT);
    private static final int LONGEST_VALUE = 160;

    private final StringBuilder body = new StringBuilder();
    private final String title;

    NoticeText(EventNotice notice) {
        JsonObject json = new JsonObject(notice.json);
        String event = json.getString("event");
        if (json.containsKey("call")) {
            title = call(event, json.getJsonObject("call"));
        } else if (json.containsKey("alarm")) {
            title = alarm(event, json.getJsonObject("alarm"));
        } else {
            title = "Test of Mayday's notifications";
            line("Time", local(json.getString("time")));
        }
    }

    String title() {
        return Printable.of(title);
    }

    String body() {
        return body.toString();
    }

    private String call(String event, JsonObject call) {
        JsonArray numbers = call.getJsonArray("numbers");
        String number = numbers.isEmpty() ? "an unknown number" : clipped(numbers.getString(0));
        String place = call.getString("place") == null ? call.getString("location") : call.getString("place");
        JsonArray known = call.getJsonArray("locations");
        line("Number", number);
        line("Place", place != null ? place : known.isEmpty() ? "unknown" : known.getString(0));
        line("Time", local(call.getString("time")));
        line("Service", call.getString("service").replace("urn:service:", ""));
        line("IMEI", call.getString("imei"));
        line("Answered by", call.getString("psap"));
        line("End", call.getString("endCause"));
        line("Call-ID", call.getString("callId"));
        String kind = call.getString("service").startsWith("urn:service:test") ? "Test call" : "Emergency call";
        String state = event.replace("call.started", "")
                .replace("call.failed", " NOT ANSWERED")
                .replace("call.", " ");
        return kind + state + " from " + number + (place == null ? "" : ", " + clipped(place));
    }

    private String alarm(String event, JsonObject alarm) {
        line("Cause", alarm.getString("cause"));
        line("Effect", alarm.getString("effect"));
        line("Action", alarm.getString("action"));
        line("Since", local(alarm.getString("since")));
        return "Alarm " + event.replace("alarm.", "") + ": " + alarm.getString("type") + " "
                + clipped(alarm.getString("instance"));
    }

    private void line(String name, @Nullable String value) {
        if (value != null) {
            body.append(name).append(": ").append(Printable.of(clipped(value))).append('\n');
        }
    }

    private static String clipped(String text) {
        return text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "..." : text;
    }

    private static String local(String instant) {
        return TIME.format(Instant.parse(instant).atZone(ZoneId.systemDefault()));
    }
}
