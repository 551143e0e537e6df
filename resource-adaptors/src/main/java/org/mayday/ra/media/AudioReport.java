package org.mayday.ra.media;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import io.vertx.core.json.pointer.JsonPointer;
import org.jspecify.annotations.Nullable;
import org.mayday.ra.media.type.MediaParty;
import org.mayday.ra.records.type.MediaRecord;

/** What a relay's answer to {@code query} says of the first audio stream of each party. */
final class AudioReport {
    final MediaRecord.Stream fromHandset;
    final MediaRecord.Stream fromPsap;

    /** False on hold, and while there is no audio. */
    final boolean expectsBothWays;

    AudioReport(JsonObject answer) {
        Object handset = audioOf(answer, MediaParty.HANDSET);
        Object psap = audioOf(answer, MediaParty.PSAP);
        fromHandset = streamOf(handset);
        fromPsap = streamOf(psap);
        expectsBothWays = sendsAndReceives(handset) && sendsAndReceives(psap);
    }

    private static Object audioOf(JsonObject answer, MediaParty party) {
        return listAt(answer, "/tags/" + NgCommands.tagOf(party) + "/medias").stream()
                .filter(media -> "audio".equals(at(media, "/type")))
                .findFirst()
                .orElseGet(JsonObject::new);
    }

    private static MediaRecord.Stream streamOf(Object media) {
        Object codec = at(media, "/codec");
        Object packets = at(media, "/streams/0/stats/packets");
        return new MediaRecord.Stream(
                codec instanceof String ? (String) codec : null, packets instanceof Long ? (Long) packets : 0);
    }

    private static boolean sendsAndReceives(Object media) {
        JsonArray flags = listAt(media, "/flags");
        return flags.contains("send") && flags.contains("recv");
    }

    private static JsonArray listAt(Object root, String path) {
        Object list = at(root, path);
        return list instanceof JsonArray ? (JsonArray) list : new JsonArray();
    }

    private static @Nullable Object at(Object root, String path) {
        return JsonPointer.from(path).queryJson(root);
    }
}
