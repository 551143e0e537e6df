package org.mayday.tests.support;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.LabDialog;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.SipPeer;

/** Fifty emergency calls a second, each answered at once and ended by its caller. */
public final class CallLoad implements AutoCloseable {
    private static final long PAUSE_MILLIS = 20;

    private final List<String> begun = new CopyOnWriteArrayList<>();
    private final Set<String> ended = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();

    @SuppressWarnings("FutureReturnValueIgnored") // A failure shows as calls that are missing.
    public CallLoad(List<LabHandset> callers, SipPeer psap) {
        psap.tap((message, sent) -> {
            if (!sent
                    && message instanceof SipRequest request
                    && !request.is("ACK")
                    && begun.contains(request.callId())) {
                psap.reply(request, Status.OK);
            }
        });
        callers.forEach(caller -> caller.tap((message, sent) -> follow(caller, message)));
        clock.scheduleWithFixedDelay(
                () -> begin(callers.get(begun.size() % callers.size())), 0, PAUSE_MILLIS, TimeUnit.MILLISECONDS);
    }

    private void begin(LabHandset caller) {
        SipRequest invite = caller.invite(FlowTest.SOS, 1);
        begun.add(invite.callId());
        caller.send(invite);
    }

    private void follow(LabHandset caller, SipMessage<?> message) {
        if (message instanceof SipResponse response && response.isSuccess() && response.is("INVITE")) {
            LabDialog dialog = caller.asCaller(response);
            dialog.send("ACK");
            dialog.send("BYE");
        } else if (message instanceof SipResponse response && response.isSuccess()) {
            ended.add(response.callId());
        }
    }

    public int begun() {
        return begun.size();
    }

    /** The Call-IDs, from the call with that number on, that have not been answered and ended. */
    public List<String> unfinishedFrom(int first) {
        return begun.stream()
                .skip(first)
                .filter(callId -> !ended.contains(callId))
                .toList();
    }

    @Override
    public void close() {
        clock.shutdown();
    }
}
