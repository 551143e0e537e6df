package org.mayday.ra.diameter.rx;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.mayday.ra.diameter.base.AnswerHandler;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.PeerLink;

/**
 * The STRs that wait to be sent, so that the PCRF does not keep the bearers of calls that have ended. They wait while it is away,
 * and go a few at a time, so that they do not crowd out the requests of new calls. Used on the client's thread.
 */
final class PendingTerminations {
    private static final int MOST_WAITING = 10_000;
    private static final int WINDOW = 1000;

    private final PeerLink link;
    private final Deque<DiameterMessage> waiting = new ArrayDeque<>();

    /** Those that timed out since the last answer. */
    private final List<DiameterMessage> doubtful = new ArrayList<>();

    private int open;

    PendingTerminations(PeerLink link) {
        this.link = link;
    }

    void add(DiameterMessage request) {
        keep(request);
        send();
    }

    void reconnected() {
        doubtful.forEach(this::keep);
        doubtful.clear();
        send();
    }

    private void send() {
        while (open < WINDOW && link.takesRequests() && !waiting.isEmpty()) {
            open++;
            DiameterMessage request = waiting.remove();
            link.send(request, new Sent(request));
        }
    }

    private void keep(DiameterMessage request) {
        if (waiting.size() < MOST_WAITING) {
            waiting.add(request);
        }
    }

    private final class Sent implements AnswerHandler {
        private final DiameterMessage request;

        Sent(DiameterMessage request) {
            this.request = request;
        }

        @Override
        public void answered(DiameterMessage answer) {
            doubtful.clear();
            open--;
            send();
        }

        /** RFC 6733 5.5.4. Once only, in case it is this request that ends the connection. */
        @Override
        public void undelivered(String cause) {
            open--;
            if (!request.isRetransmission()) {
                keep(request.asRetransmission());
            }
            send();
        }

        /** The connection may be dead without the watchdog knowing it yet. */
        @Override
        public void timedOut(Duration waited) {
            open--;
            if (!request.isRetransmission() && doubtful.size() < MOST_WAITING) {
                doubtful.add(request.asRetransmission());
            }
            send();
        }
    }
}
