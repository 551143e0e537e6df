package org.mayday.ra.diameter.rx;

import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mayday.ra.common.SessionLedger;
import org.mayday.ra.diameter.base.Avps;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.Delivery;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Server;
import org.mayday.ra.diameter.rx.type.AaAnswer;
import org.mayday.ra.diameter.rx.type.AaRequest;
import org.mayday.ra.diameter.rx.type.AbortSessionRequest;
import org.mayday.ra.diameter.rx.type.ReAuthRequest;

/** An Rx session at the application function (TS 29.214 4.4). It stays with the PCRF that has it while that one answers. */
final class AfSession extends SerialSession {
    private final RxClient client;
    private final String id;
    private final String key;

    /** At first the same as the id. */
    private String sessionId;

    private @Nullable Future<?> expiry;
    private volatile @Nullable Server home;
    private boolean locationSupported;
    private boolean locationReported;

    AfSession(RxClient client, String id, String key) {
        super(client::run, client.events);
        this.client = client;
        this.id = id;
        this.key = key;
        sessionId = id;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Source source() {
        return Source.PCRF;
    }

    @Override
    public void noteIdentities(boolean known) {
        Server pcrf = home;
        if (pcrf != null) {
            client.identityAlarm.note("the PCRF " + pcrf.link(), pcrf.link(), known);
        }
    }

    void begin() {
        expiry = client.loop().schedule(this::terminate, SessionLedger.LONGEST.toHours(), TimeUnit.HOURS);
    }

    void reAuth(ReAuthRequest report) {
        locationReported |= report.location().isPresent() || report.locationFailed();
        fire(report);
    }

    void aborted(AbortSessionRequest abort) {
        fire(abort);
    }

    @Override
    protected void ask(AaRequest request, Consumer<AaAnswer> consumer) {
        locationReported = false;
        new Attempt(request, home, consumer).send();
    }

    @Override
    protected void beginAnew() {
        Server holder = home;
        if (holder != null) {
            client.ledger.endAlone(key, RxClient.entryOf(sessionId, holder));
        }
        home = null;
        client.sessions.remove(sessionId);
        sessionId = client.newSessionId(key);
        client.sessions.put(sessionId, this);
    }

    @Override
    protected void release() {
        client.ledger.end(key);
    }

    @Override
    protected void closed() {
        if (expiry != null) {
            expiry.cancel(false);
        }
        client.sessions.remove(sessionId);
    }

    /** One AAR. If it cannot reach the PCRF that has the session, the session begins anew at any. */
    private final class Attempt implements Delivery.Outcome {
        private final AaRequest request;
        private final @Nullable Server holder;
        private final Consumer<AaAnswer> consumer;

        Attempt(AaRequest request, @Nullable Server holder, Consumer<AaAnswer> consumer) {
            this.request = request;
            this.holder = holder;
            this.consumer = consumer;
        }

        void send() {
            if (holder == null) {
                client.pcrfs.send(this::message, this);
            } else {
                client.pcrfs.send(holder, this::message, this);
            }
        }

        private DiameterMessage message() {
            DiameterMessage message = client.request(Rx.AA, sessionId);
            RxRequests.fillAar(message.avps(), request, holder == null);
            return message;
        }

        @Override
        public void unanswered(Server server) {
            client.ledger.add(key, RxClient.entryOf(sessionId, server));
        }

        @Override
        public void answered(DiameterMessage answer, Server server) {
            boolean forgotten =
                    !answer.experimentalResult().isPresent() && answer.result() == BaseProtocol.UNKNOWN_SESSION_ID;
            if (answer.isSuccess()) {
                accepted(answer.avps(), server);
            } else if (forgotten && holder != null) {
                // The PCRF has restarted.
                client.ledger.forget(key, RxClient.entryOf(sessionId, holder));
                sendToAny();
            } else {
                consumer.accept(AaAnswer.refused(RxReports.refusal(answer)));
            }
        }

        @Override
        public void failed(String cause) {
            boolean hasOther = holder != null
                    && client.pcrfs.links().stream()
                            .anyMatch(link -> link.isOpen() && !link.toString().equals(holder.link()));
            if (hasOther && !hasEnded()) {
                sendToAny();
            } else {
                consumer.accept(AaAnswer.failed("the PCRF " + cause));
            }
        }

        private void sendToAny() {
            home = null;
            new Attempt(request, null, consumer).send();
        }

        private void accepted(Avps answer, Server server) {
            if (holder == null) {
                home = server;
                client.ledger.add(key, RxClient.entryOf(sessionId, server));
                locationSupported = RxReports.supportsLocation(answer);
            }
            boolean locationDue = request.askLocation && locationSupported && !locationReported;
            consumer.accept(AaAnswer.accepted(
                    Source.PCRF,
                    RxReports.identities(answer),
                    locationDue && !RxReports.accessGivesNoLocation(answer)));
        }
    }
}
