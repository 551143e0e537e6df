package org.mayday.ra.core.n5;

import io.vertx.core.http.HttpMethod;
import io.vertx.core.json.JsonObject;
import java.time.Duration;
import java.util.Iterator;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mayday.ra.common.JsonFields;
import org.mayday.ra.core.HttpReply;
import org.mayday.ra.diameter.rx.SerialSession;
import org.mayday.ra.diameter.rx.type.AaAnswer;
import org.mayday.ra.diameter.rx.type.AaRequest;
import org.mayday.ra.diameter.rx.type.ReAuthRequest;

/** One application session context (TS 29.514 4.2). It is made with the first request that a PCF takes. */
final class N5Session extends SerialSession {
    /** A session that is created so late is of no use, but must still be deleted. */
    private static final Duration LATE_ANSWER_WAIT = Duration.ofSeconds(30);

    private static final int CREATED = 201;
    private static final int NOT_FOUND = 404;
    private static final int LONGEST_URI = 1000;

    final String key;
    private final N5Client client;

    /** Whoever knows it can end the call, so it cannot be guessed. */
    private final String id = UUID.randomUUID().toString();

    private volatile @Nullable String pcf;
    private @Nullable String uri;
    private boolean locationReported;

    N5Session(N5Client client, String key) {
        super(client.http, client.events);
        this.client = client;
        this.key = key;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Source source() {
        return Source.PCF;
    }

    @Override
    public void noteIdentities(boolean known) {
        String server = pcf;
        if (server != null) {
            client.identityAlarm.note("the PCF " + server, server, known);
        }
    }

    void notified(JsonObject notification) {
        ReAuthRequest report = N5Reports.report(notification);
        locationReported |= report.location().isPresent() || report.locationFailed();
        fire(report);
    }

    void terminated(JsonObject termination) {
        fire(N5Reports.abort(termination));
    }

    /** Its URI now names another call's session. */
    void lost() {
        uri = null;
    }

    @Override
    protected void ask(AaRequest request, Consumer<AaAnswer> consumer) {
        String held = uri;
        if (held == null) {
            client.finder.find(request.ue, (pcfs, none) -> create(request, pcfs.iterator(), none, consumer));
            return;
        }
        client.http.send(HttpMethod.PATCH, held, N5Requests.update(request), client.answerWait, reply -> {
            if (reply.isSuccess()) {
                consumer.accept(AaAnswer.accepted(source(), N5Reports.identities(reply.body), false));
            } else if (reply.status == NOT_FOUND && !hasEnded()) {
                uri = null;
                client.gone(this, held);
                ask(request, consumer);
            } else {
                consumer.accept(failureOf(reply));
            }
        });
    }

    private void create(AaRequest request, Iterator<String> pcfs, AaAnswer ifNoneIsLeft, Consumer<AaAnswer> consumer) {
        if (!pcfs.hasNext() || hasEnded()) {
            consumer.accept(ifNoneIsLeft);
            return;
        }
        String base = pcfs.next();
        String notifyAt = client.listener.map(server -> server.uriOf(id)).orElse("http://mayday.invalid/n5");
        long patience = client.http.vertx.setTimer(client.answerWait.toMillis(), fired -> {
            HttpReply silence = HttpReply.none("did not answer in " + client.answerWait.toMillis() + " ms");
            client.finder.note(base, silence);
            create(request, pcfs, failureOf(silence), consumer);
        });
        JsonObject context = N5Requests.create(request, notifyAt, client.listener.isPresent());
        client.http.send(HttpMethod.POST, base + N5Client.SESSIONS, context, LATE_ANSWER_WAIT, reply -> {
            client.finder.note(base, reply);
            Optional<String> made = reply.location
                    .filter(any -> reply.status == CREATED)
                    .flatMap(location -> sessionUri(base, location));
            if (!client.http.vertx.cancelTimer(patience)) {
                made.ifPresent(late -> client.discard(this, late));
            } else if (made.isPresent()) {
                pcf = base;
                uri = made.get();
                client.created(this, made.get());
                consumer.accept(accepted(request, reply.body));
            } else if (reply.isServerFailure() || reply.status == NOT_FOUND) {
                // Without a BSF, the handset's session may be at the next PCF.
                create(request, pcfs, failureOf(reply), consumer);
            } else {
                consumer.accept(failureOf(reply));
            }
        });
    }

    /** The session is addressed at the PCF that made it, whichever host its Location names. */
    private static Optional<String> sessionUri(String base, String location) {
        String name = location.substring(location.lastIndexOf('/') + 1);
        boolean usable =
                location.length() <= LONGEST_URI && name.matches("[\\w%~:@!$&'()*+,;=-][\\w%.~:@!$&'()*+,;=-]*");
        return usable ? Optional.of(base + N5Client.SESSIONS + '/' + name) : Optional.empty();
    }

    private AaAnswer accepted(AaRequest request, JsonObject context) {
        JsonFields.object(context, "/evsNotif").ifPresent(this::notified);
        boolean locationDue = request.askLocation && client.listener.isPresent() && N5Reports.supportsLocation(context);
        return AaAnswer.accepted(source(), N5Reports.identities(context), locationDue && !locationReported);
    }

    private static AaAnswer failureOf(HttpReply reply) {
        String cause = "the PCF " + reply.description + (reply.isSuccess() ? " without a session's URI" : "");
        return reply.isServerFailure() ? AaAnswer.failed(cause) : AaAnswer.refused(cause);
    }

    @Override
    protected void beginAnew() {
        if (uri != null) {
            client.discard(this, uri);
            uri = null;
        }
    }

    @Override
    protected void release() {
        closed();
        client.endSession(key);
    }

    @Override
    protected void closed() {
        client.closed(this, Optional.ofNullable(uri));
    }
}
