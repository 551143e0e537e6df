package org.mayday.ra.diameter.cx;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.mayday.ims.hss.HssAnswer;
import org.mayday.ims.hss.HssRequest;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.diameter.base.AnswerHandler;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.PeerLink;
import org.mayday.ra.diameter.base.PeerSettings;
import org.mayday.ra.diameter.base.Peers;
import org.mayday.settings.DiameterPeer;

/**
 * The S-CSCF's side of Cx, towards all its HSSs, on one thread. It knows nothing of the SLEE. Only so many ordinary
 * requests are at an HSS at a time, so that one for an emergency registration finds no queue there (TS 24.229 5.4.1.1).
 */
public final class CxClient implements AutoCloseable {
    public static final int WINDOW = 64;

    private static final int MOST_WAITING = 1000;

    private final Peers peers;
    private final Optional<String> realm;

    private final Deque<Exchange> waiting = new ArrayDeque<>();

    private int outstanding;

    /**
     * Begins to connect. Without a realm, requests go to the one that each HSS names as its own.
     *
     * @param commands takes an RTR or a PPR, and says whether it will be answered
     */
    public CxClient(
            List<DiameterPeer> addresses,
            Optional<String> realm,
            PeerSettings settings,
            Predicate<HssCommand> commands,
            Alarms alarms,
            Consumer<String> log) {
        this.peers = new Peers("mayday-cx", settings);
        this.realm = realm;
        addresses.forEach(peer -> peers.add(peer, new HssPeer(settings.origin(), commands, alarms, log)));
        peers.start();
    }

    public boolean isConnected() {
        return peers.firstOpen().isPresent();
    }

    /** Tries each HSS in turn. The listener is called once, whatever happens. */
    public void ask(HssRequest request, String serverName, Consumer<HssAnswer> listener) {
        if (!peers.run(() -> admit(new Exchange(request, serverName, listener)))) {
            listener.accept(HssAnswer.failure(HssAnswer.Result.AWAY, "the node is stopping"));
        }
    }

    private void admit(Exchange exchange) {
        if (exchange.request.isUrgent() || outstanding < WINDOW) {
            exchange.begin();
        } else if (waiting.size() < MOST_WAITING) {
            waiting.add(exchange);
        } else {
            exchange.listener.accept(HssAnswer.failure(HssAnswer.Result.AWAY, "too many requests wait for the HSS"));
        }
    }

    /** When no HSS answers, those that wait would only time out in their turn, long after their handsets gave up. */
    private void finished(HssAnswer answer) {
        outstanding--;
        while (!waiting.isEmpty() && answer.result() == HssAnswer.Result.AWAY) {
            waiting.remove().listener.accept(answer);
        }
        if (!waiting.isEmpty() && outstanding < WINDOW) {
            waiting.remove().begin();
        }
    }

    @Override
    public void close() {
        peers.close();
    }

    /** One request on its way along the HSSs. */
    private final class Exchange implements AnswerHandler {
        private final HssRequest request;
        private final String serverName;
        private final Consumer<HssAnswer> listener;
        private final Iterator<PeerLink> untried = peers.links().iterator();

        Exchange(HssRequest request, String serverName, Consumer<HssAnswer> listener) {
            this.request = request;
            this.serverName = serverName;
            this.listener = listener;
        }

        void begin() {
            outstanding++;
            undelivered("none is configured");
        }

        @Override
        public void answered(DiameterMessage answer) {
            if (answer.isProtocolError()) {
                undelivered("it answered " + answer.result());
            } else {
                finish(CxAnswers.read(answer));
            }
        }

        @Override
        public void undelivered(String cause) {
            if (!untried.hasNext()) {
                finish(HssAnswer.failure(HssAnswer.Result.AWAY, "the HSS is away: " + cause));
                return;
            }
            PeerLink link = untried.next();

            link.send(
                    CxRequests.of(
                            request, serverName, peers.newSessionId(), peers.origin(), realm.orElse(link.realm())),
                    this);
        }

        @Override
        public void timedOut(Duration waited) {
            undelivered("it did not answer in " + waited.toMillis() + " ms");
        }

        private void finish(HssAnswer answer) {
            listener.accept(answer);
            finished(answer);
        }
    }
}
