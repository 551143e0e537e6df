package org.mayday.ra.media;

import io.vertx.core.json.JsonObject;
import org.mayday.ra.common.JsonFields;
import org.mayday.ra.media.type.MediaParty;
import org.mayday.ra.records.type.MediaRecord;

/** What a relay's answer to {@code query} says of the first audio stream of each party. */
final class AudioReport {
    final MediaRecord.Stream fromHandset;
    final MediaRecord.Stream fromPsap;

    /** False on hold, and while there is no audio. */
    final boolean expectsBothWays;

    AudioReport(JsonObject answer) {
        JsonObject handset = audioOf(answer, MediaParty.HANDSET);
        JsonObject psap = audioOf(answer, MediaParty.PSAP);
        fromHandset = streamOf(handset);
        fromPsap = streamOf(psap);
        expectsBothWays = sendsAndReceives(handset) && sendsAndReceives(psap);
    }

    private static JsonObject audioOf(JsonObject answer, MediaParty party) {
        return JsonFields.objects(answer, "/tags/" + NgCommands.tagOf(party) + "/medias").stream()
                .filter(media -> "audio".equals(media.getValue("type")))
                .findFirst()
                .orElseGet(JsonObject::new);
    }

    private static MediaRecord.Stream streamOf(JsonObject media) {
        return new MediaRecord.Stream(
                JsonFields.text(media, "/codec").orElse(null),
                JsonFields.number(media, "/streams/0/stats/packets").orElse(0L));
    }

    private static boolean sendsAndReceives(JsonObject media) {
        return JsonFields.array(media, "/flags")
                .filter(flags -> flags.contains("send") && flags.contains("recv"))
                .isPresent();
    }
}
