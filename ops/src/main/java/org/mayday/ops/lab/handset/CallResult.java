package org.mayday.ops.lab.handset;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.mayday.ops.lab.media.VoiceReport;

/**
 * What came of a test call.
 *
 * @param status the final response to the last INVITE, or 0 if none came
 * @param millisToRinging from the last INVITE to its first 18x or 2xx
 * @param registrationFailed whether a registration that the handset tried was not accepted
 * @param voice empty if the call was not answered, or only signalled
 * @param steps what the handset did and why, in sentences
 */
public record CallResult(
        String callId,
        int status,
        OptionalLong millisToRinging,
        boolean registrationFailed,
        Optional<VoiceReport> voice,
        List<String> steps) {
    public boolean answered() {
        return status / 100 == 2;
    }
}
