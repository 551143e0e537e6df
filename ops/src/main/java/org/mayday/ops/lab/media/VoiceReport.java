package org.mayday.ops.lab.media;

import java.util.Optional;

/**
 * What one end of a call has sent and received.
 *
 * @param codec empty if the other end named no G.711 or no address, so that nothing was sent
 * @param heard whether more than silence came
 */
public record VoiceReport(Optional<G711> codec, long sent, long received, long lost, boolean heard, Sound sound) {
    public String describe() {
        if (codec.isEmpty()) {
            return "The answer has no audio stream with PCMA or PCMU and an IP address, so nothing was sent.";
        }
        String verdict = heard ? "Sound was heard." : received == 0 ? "Nothing was heard." : "Only silence was heard.";
        return "%s: %d packets sent, %d received, %d lost. %s".formatted(codec.get(), sent, received, lost, verdict);
    }
}
