package org.mayday.ra.diameter.base;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One request on its way along the peers: failover (RFC 6733 5.5.4) and redirects (6.1.8). */
public final class Delivery implements AnswerHandler {
    private static final int MOST_REDIRECTS = 3;

    /** What became of it. Exactly one of the last two methods is called. */
    public interface Outcome {
        /** The request has left, and no answer has come: this server may have carried it out. */
        default void unanswered(Server server) {}

        /** Any answer but a protocol error. */
        void answered(DiameterMessage answer, Server server);

        /** The cause begins with the last peer that was tried. */
        void failed(String cause);
    }

    private final PeerGroup group;
    private final Supplier<DiameterMessage> request;
    private final Deque<PeerLink> candidates;
    private final Outcome outcome;
    private final @Nullable Server server;
    private @Nullable PeerLink link;
    private @Nullable DiameterMessage first;
    private boolean mayBeDuplicate;
    private int redirects;

    Delivery(
            PeerGroup group,
            Supplier<DiameterMessage> request,
            @Nullable Server server,
            List<PeerLink> candidates,
            Outcome outcome) {
        this.group = group;
        this.request = request;
        this.server = server;
        this.candidates = new ArrayDeque<>(new LinkedHashSet<>(candidates));
        this.outcome = outcome;
    }

    void tryNext(String lastCause) {
        String cause = lastCause;
        while (!candidates.isEmpty()) {
            PeerLink next = candidates.remove();
            Optional<String> obstacle = next.obstacle();
            if (!obstacle.isPresent()) {
                sendOver(next);
                return;
            }
            cause = link == null ? next + " cannot be asked: " + obstacle.get() : cause;
        }
        outcome.failed(cause);
    }

    private void sendOver(PeerLink next) {
        link = next;
        DiameterMessage message = request.get();
        message.avps().add(BaseProtocol.DESTINATION_REALM, group.realmOf(next, server));
        if (server != null && !server.host.isEmpty()) {
            message.avps().add(BaseProtocol.DESTINATION_HOST, server.host);
        }
        if (first == null) {
            first = message;
        }
        message.setEndToEnd(first.endToEnd());
        next.send(mayBeDuplicate ? message.asRetransmission() : message, group.application.answerWait, this);
    }

    @Override
    public void answered(DiameterMessage answer) {
        PeerLink used = Objects.requireNonNull(link);
        if (!answer.isProtocolError()) {
            outcome.answered(answer, Server.of(answer, used));
        } else if (answer.result() == BaseProtocol.REDIRECT_INDICATION && redirects++ < MOST_REDIRECTS) {
            group.redirects.follow(answer, used, server == null, targets -> {
                Collections.reverse(targets);
                targets.forEach(candidates::addFirst);
                tryNext(used + " redirected the request to no host that can be reached");
            });
        } else {
            tryNext(used + " refused the request (result " + answer.result() + ")");
        }
    }

    @Override
    public void undelivered(String cause) {
        failOver("was lost: " + cause);
    }

    @Override
    public void timedOut(Duration waited) {
        group.noteSilence(Objects.requireNonNull(link));
        failOver("did not answer in " + waited.toMillis() + " ms");
    }

    private void failOver(String cause) {
        mayBeDuplicate = true;
        outcome.unanswered(server != null ? server : Server.behind(Objects.requireNonNull(link)));
        tryNext(link + " " + cause);
    }
}
