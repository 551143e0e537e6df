package org.mayday.ra.notify;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.json.JsonObject;
import java.time.Instant;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What a caller sent stays within its line. */
class NoticeTextTest {
    @Property(seed = "7", tries = 300)
    void noTextBeginsALineOrSteersTheReader(@ForAll String place, @ForAll String callId) {
        JsonObject call = new JsonObject("""
                {"numbers":["15550100"],"locations":[],"time":"2026-03-01T10:00:00Z","service":"urn:service:sos"}""");
        call.put("location", place + "\r\nBcc: x\u001B\u202E").put("callId", callId);
        NoticeText text =
                new NoticeText(EventNotice.of("call.failed", Instant.EPOCH, "", new JsonObject().put("call", call)));
        assertThat(text.title())
                .startsWith("Emergency call NOT ANSWERED from 15550100, ")
                .doesNotContainPattern("[\\p{Cc}\u202E]");
        assertThat(text.body().split("\n")).hasSize(5).noneMatch(line -> line.matches("(?s).*[\\p{Cc}\u202E].*"));
    }
}
