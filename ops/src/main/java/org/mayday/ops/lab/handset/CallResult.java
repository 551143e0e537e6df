package org.mayday.ops.lab.handset;

import java.util.List;
import java.util.OptionalLong;

/**
 * What came of a test call.
 *
 * @param status the final response to the last INVITE, or 0 if none came
 * @param millisToRinging from the last INVITE to its first 18x or 2xx
 * @param steps what the handset did and why, in sentences
 */
public record CallResult(String callId, int status, OptionalLong millisToRinging, List<String> steps) {
    public boolean answered() {
        return status / 100 == 2;
    }
}
