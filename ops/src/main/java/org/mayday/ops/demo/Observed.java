package org.mayday.ops.demo;

import java.util.List;
import java.util.Optional;
import org.mayday.ops.lab.Ladder;
import org.mayday.ops.lab.handset.CallResult;

/** What was seen of one call: by the handset, on the wire, in the node's log, and at the PSAP that answered. */
record Observed(
        CallResult result, Ladder ladder, List<String> reasons, Optional<String> psap, List<String> callerIdentities) {
    /** Whether a message with a label that starts so has passed. */
    boolean saw(String label) {
        return ladder.rungs().stream().anyMatch(rung -> rung.label().startsWith(label));
    }
}
