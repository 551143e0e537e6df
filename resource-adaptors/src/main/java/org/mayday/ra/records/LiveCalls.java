package org.mayday.ra.records;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.mayday.ra.records.type.ReleaseRequest;

/** The emergency calls that the node's E-CSCF holds, so that an operator can release one (TS 24.229 5.11.2 step 10). */
public final class LiveCalls {
    private final Map<String, String> callIdsByDialog = new ConcurrentHashMap<>();
    private final Consumer<ReleaseRequest> services;

    public LiveCalls(Consumer<ReleaseRequest> services) {
        this.services = services;
    }

    /** {@code dialog} is the convergence name of the call's root SBB entity. */
    public void began(String dialog, String callId) {
        callIdsByDialog.put(dialog, callId);
    }

    public void ended(String dialog) {
        callIdsByDialog.remove(dialog);
    }

    /** Wakes the call's entity, of whichever role, as another node has relayed a BYE of it. */
    public void endedElsewhere(String dialog) {
        services.accept(new ReleaseRequest(dialog, false));
    }

    public List<String> callIds() {
        return callIdsByDialog.values().stream().distinct().sorted().collect(Collectors.toList());
    }

    /** False if there is no such call. */
    public boolean release(String callId) {
        boolean found = false;
        for (Map.Entry<String, String> call : callIdsByDialog.entrySet()) {
            if (call.getValue().equals(callId)) {
                services.accept(new ReleaseRequest(call.getKey(), true));
                found = true;
            }
        }
        return found;
    }
}
