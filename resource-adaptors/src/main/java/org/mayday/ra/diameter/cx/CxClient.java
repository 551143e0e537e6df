package org.mayday.ra.diameter.cx;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.mayday.ims.hss.HssAnswer;
import org.mayday.ims.hss.HssRequest;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.diameter.base.Application;
import org.mayday.ra.diameter.base.AvpType;
import org.mayday.ra.diameter.base.PeerGroup;
import org.mayday.ra.diameter.base.Peers;
import org.mayday.ra.diameter.cx.type.CxProvider;
import org.mayday.settings.NodeSettings;

/**
 * The S-CSCF's side of Cx, towards all its HSSs, on the links' thread. It knows nothing of the SLEE.
 *
 * <p>Only so many ordinary requests are at an HSS at a time, so that one for an emergency registration finds no queue
 * there (TS 24.229 5.4.1.1).
 */
public final class CxClient {
    public static final int WINDOW = 64;

    private static final int MOST_WAITING = 1000;

    private final Peers peers;
    private final PeerGroup hsses;
    private final Deque<Waiting> waiting = new ArrayDeque<>();
    private int outstanding;

    /**
     * Adds the HSSs of the settings to the peers.
     *
     * @param commands takes an RTR or a PPR, and says whether it will be answered
     */
    public CxClient(
            Peers peers,
            NodeSettings settings,
            Duration answerWait,
            Predicate<HssCommand> commands,
            Alarms alarms,
            Consumer<String> log) {
        this.peers = peers;
        Application cx = new Application(AvpType.VENDOR_3GPP, Cx.APPLICATION, answerWait);
        hsses = new PeerGroup(
                peers, cx, settings.cxPeers(), settings.cxRealm(), new HssPeer(peers.origin(), commands, alarms, log));
    }

    public PeerGroup hsses() {
        return hsses;
    }

    /** Tries each HSS in turn. The listener is called once, whatever happens. See {@link CxProvider#ask}. */
    public void ask(
            HssRequest request, String serverName, Optional<String> visitedNetwork, Consumer<HssAnswer> listener) {
        HssDialogue dialogue = new HssDialogue(peers, hsses, request, serverName, visitedNetwork, answer -> {
            listener.accept(answer);
            finished(answer);
        });
        if (!peers.run(() -> admit(new Waiting(dialogue, listener), request.isUrgent()))) {
            listener.accept(HssAnswer.failure(HssAnswer.Result.AWAY, "the node is stopping"));
        }
    }

    private void admit(Waiting request, boolean urgent) {
        if (urgent || outstanding < WINDOW) {
            begin(request);
        } else if (waiting.size() < MOST_WAITING) {
            waiting.add(request);
        } else {
            request.listener.accept(HssAnswer.failure(HssAnswer.Result.AWAY, "too many requests wait for the HSS"));
        }
    }

    private void begin(Waiting request) {
        outstanding++;
        request.dialogue.begin();
    }

    /** When no HSS answers, those that wait would only time out in their turn, long after their handsets gave up. */
    private void finished(HssAnswer answer) {
        outstanding--;
        while (!waiting.isEmpty() && answer.result() == HssAnswer.Result.AWAY) {
            waiting.remove().listener.accept(answer);
        }
        if (!waiting.isEmpty() && outstanding < WINDOW) {
            begin(waiting.remove());
        }
    }

    private static final class Waiting {
        final HssDialogue dialogue;
        final Consumer<HssAnswer> listener;

        Waiting(HssDialogue dialogue, Consumer<HssAnswer> listener) {
            this.dialogue = dialogue;
            this.listener = listener;
        }
    }
}
