package org.mayday.sbb.pipeline;

import static org.mayday.ims.sip.HeaderName.REASON;

import java.util.Optional;
import java.util.function.Consumer;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Syntax;
import org.mayday.ra.records.type.Arrival;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.dialog.Direction;
import org.mayday.sbb.dialog.Relay;
import org.mayday.sbb.dialog.RoutedRequest;
import org.mayday.sbb.dialog.Session;
import org.mayday.sbb.proxy.ResponseContext;
import org.mayday.sbb.proxy.StatefulProxy;

/** All that can happen to a call. The SBB of a role turns each event of the SLEE into one of these. */
public final class CallEvents {
    private final Driver driver;
    private final Environment node;

    private CallEvents(Driver driver) {
        this.driver = driver;
        node = driver.node;
    }

    /** The state after the event, which is a call of one of the other methods. */
    public static CallState after(CallState state, Consumer<CallEvents> event, Pipelines pipelines, Environment node) {
        Driver driver = new Driver(pipelines, node, state);
        event.accept(new CallEvents(driver));
        return driver.finish();
    }

    public void initialRequest(Received<SipRequest> received, Dialog dialog) {
        if (!Relay.hasHopsLeft(received.message())) {
            driver.refuse(received, Status.TOO_MANY_HOPS, "Max-Forwards is 0");
        } else if (driver.session != null || !driver.contexts().isEmpty()) {
            driver.refuse(received, Status.SERVER_INTERNAL_ERROR, "this request was answered long ago");
        } else {
            driver.begin(new Run<>(new InitialRequestTask(false), accept(received, dialog)));
        }
    }

    private Call<SipRequest> accept(Received<SipRequest> received, Dialog dialog) {
        driver.add(ResponseContext.of(received, dialog));
        return Call.of(received.message(), dialog, Direction.TO_CALLEE, received)
                .noting(Arrival.now("not yet known"));
    }

    /** A request that bears one of the node's tokens. */
    public void requestInDialog(Received<SipRequest> received, RoutedRequest routed, boolean hasTransaction) {
        Session session = driver.session;
        if (routed.needsProtection() && !received.flow().protection().isPresent()) {
            driver.refuse(received, Status.FORBIDDEN, "this dialog's handset sends protected requests only");
        } else if (!hasTransaction && absorbs(received)) {
            return;
        } else if (session != null && session.isReleased()) {
            driver.refuse(received, Status.DOES_NOT_EXIST, "the network has released this call");
        } else if (!Relay.hasHopsLeft(received.message())) {
            driver.refuse(received, Status.TOO_MANY_HOPS, "Max-Forwards is 0");
        } else if (driver.isBusy()) {
            driver.refuse(received, Status.SERVICE_UNAVAILABLE, "too many requests of this call are on their way");
        } else {
            relay(received, routed, hasTransaction);
        }
    }

    /** A request with a To tag or without a transaction, and with none of the node's tokens. */
    public void strayRequest(Received<SipRequest> received) {
        driver.refuse(received, Status.DOES_NOT_EXIST, "this node set up no such dialog");
    }

    /** Stands in for the server transaction of a request that the node has taken over without one (RFC 3261 17.2). */
    private boolean absorbs(Received<SipRequest> received) {
        SipRequest request = received.message();
        if (driver.answers.isEmpty() && driver.contexts().isEmpty()) {
            return false;
        }
        String key = request.transactionKey();
        Optional<SentAnswer> answer =
                driver.answers.stream().filter(each -> each.key.equals(key)).findFirst();
        if (request.is("ACK")) {
            return answer.filter(sent -> sent.response.isFailure()).isPresent();
        }
        boolean known = answer.isPresent() || driver.context(key).isPresent();
        if (known && request.is("CANCEL")) {
            cancel(received);
        } else {
            answer.ifPresent(sent -> node.respond(received, sent.response));
        }
        return known;
    }

    private void relay(Received<SipRequest> received, RoutedRequest routed, boolean hasTransaction) {
        SipRequest request = routed.request();
        Dialog dialog = routed.dialog();
        Direction direction = routed.direction();
        Session session = driver.session;
        Destination destination = Optional.ofNullable(session)
                .flatMap(known -> known.firstHop(request, direction))
                .orElse(routed.destination());
        // Only a request that is kept can be sent again after a challenge.
        boolean stateful =
                hasTransaction || (dialog.leadsToTrunk(direction) && !request.is("ACK") && !request.is("CANCEL"));
        if (!stateful && !node.locate(dialog.exit(direction), destination).isPresent()) {
            node.redeliverOnceLocated(received, destination);
            return;
        }
        if (stateful) {
            driver.add(ResponseContext.of(received, dialog));
        }
        if (hasTransaction && request.is("INVITE")) {
            node.respond(received, received.message().response(Status.TRYING));
        }
        String context = stateful ? received.message().transactionKey() : null;
        driver.enqueue(new Run<>(
                new RequestInDialogTask(destination, context), Call.of(request, dialog, direction, received)));
        follow(routed);
    }

    private void follow(RoutedRequest routed) {
        SipRequest request = routed.request();
        Session session = driver.session;
        if (session == null && request.is("BYE")) {
            node.hangups().note(request, routed.dialog(), routed.direction());
        } else if (session != null && request.is("BYE") && session.includes(request, routed.direction())) {
            hungUp(session, routed.direction());
        } else if (session != null) {
            driver.session = session.after(request, routed.direction());
        }
    }

    private void hungUp(Session session, Direction bye) {
        driver.end(session.dialog(), session.dialog().leadsToPsap(bye) ? "the caller hung up" : "the PSAP hung up");
    }

    public void cancel(Received<SipRequest> cancel) {
        node.respond(cancel, cancel.message().response(Status.OK));
        String reason = cancel.message().header(REASON).orElse(null);
        driver.context(cancel.message().transactionKey())
                .ifPresent(context ->
                        driver.abort(context, context.request().response(Status.REQUEST_TERMINATED), reason));
    }

    /** A response, with or without a client transaction. */
    public void response(Received<SipResponse> received) {
        for (ResponseContext context : driver.contexts()) {
            if (context.expects(received.message())) {
                driver.proxy(context.key(), proxy -> proxy.respondedWith(received));
                return;
            }
        }
        if (!driver.isBusy()) {
            node.relay()
                    .returnStatelessly(
                            received, (returning, sender) -> driver.enqueue(ResponseTask.stateless(returning, sender)));
        }
    }

    /** A client transaction has timed out, or its flow has failed. */
    public void transactionFailed(String branch, Optional<String> flowFailure) {
        driver.contexts().forEach(context -> driver.proxy(context.key(), proxy -> proxy.failed(branch, flowFailure)));
    }

    public void hostLocated() {
        driver.contexts().forEach(context -> driver.proxy(context.key(), StatefulProxy::located));
    }

    /** An adaptor's answer, for which a step may be waiting. */
    public void resume(Object event) {
        driver.resume(event);
    }

    public void cellReported(String accessNetworkInfo) {
        Session session = driver.session;
        if (session != null && !session.isReleased() && !driver.isBusy()) {
            driver.enqueue(new Run<>(
                    new CellReportTask(), Call.of(accessNetworkInfo, session.dialog(), Direction.TO_CALLEE, null)));
        }
    }

    /** The time of {@link CallState#nextDeadline} has come. */
    public void wake() {
        driver.wake();
    }

    /** Another node may have relayed the call's BYE. */
    public void endedElsewhere() {
        Session session = driver.session;
        if (session != null) {
            node.hangups().of(session).ifPresent(bye -> hungUp(session, bye));
        }
    }

    /** The node holds too many calls. This one goes on by its tokens, so nothing that others hold for it is freed. */
    public void forget() {
        driver.session = null;
    }

    /** The node stops. A call that is answered outlives it. */
    public void shutDown() {
        if (driver.session == null || !driver.session.isConfirmed()) {
            release(Status.SERVICE_UNAVAILABLE, "the node is stopping", true);
        }
    }

    /** Releases the call from the network's side (TS 24.229 5.2.8.1, 5.11.2 step 10). */
    public void release(Status status, String cause, boolean tellsHandset) {
        Session session = driver.session;
        String reason = "SIP;cause=" + status.code() + ";text=" + Syntax.quote(cause);
        if (session == null || !session.isConfirmed()) {
            driver.contexts()
                    .forEach(context -> driver.abort(
                            context, context.request().response(status).because(cause), reason));
        } else if (!session.isReleased()) {
            for (Direction direction : Direction.values()) {
                if (tellsHandset || !session.dialog().leadsToHandset(direction)) {
                    sendBye(session, direction, reason);
                }
            }
            driver.session = session.released(node.now());
            driver.free(session.dialog(), cause);
        }
    }

    private void sendBye(Session session, Direction direction, String reason) {
        SipRequest bye = session.bye(direction).with(REASON, reason);
        Destination firstHop = session.firstHop(bye, direction).orElseThrow(IllegalStateException::new);
        ResponseContext context = ResponseContext.ofOwn(bye, session.dialog());
        driver.add(context);
        driver.enqueue(new Run<>(
                new RequestInDialogTask(firstHop, context.key()), Call.of(bye, session.dialog(), direction, null)));
    }

    /** The handler of an adaptor's answer has failed. The step that waits for it goes on at its deadline. */
    public void lostAnswer(String handler) {
        driver.recorder.noteFailure(handler, "its event is lost");
    }

    /** The handler of a response, a CANCEL or a timer has failed, so nobody knows how the pending requests stand. */
    public void lostEvent(String handler) {
        lostAnswer(handler);
        driver.contexts().forEach(context -> driver.abort(context, failure(context.request(), handler), null));
    }

    /** The handler of a request outside any dialog has failed. */
    public void lostInitialRequest(Received<SipRequest> received, Dialog dialog, String handler) {
        lostAnswer(handler);
        InitialRequestTask task = new InitialRequestTask(false);
        task.carryOut(new Run<>(task, 0, Outcome.fail(accept(received, dialog), handler), Long.MAX_VALUE), driver);
    }

    /** The handler of a request inside a dialog has failed. Whoever has sent a BYE takes the call for ended anyway. */
    public void lostRequestInDialog(Received<SipRequest> received, String handler) {
        lostAnswer(handler);
        driver.refuse(received, Status.SERVER_INTERNAL_ERROR, handler + " has failed");
        node.relay().route(received.message()).ifPresent(this::follow);
    }

    private static SipResponse failure(SipRequest request, String handler) {
        return request.response(Status.SERVER_INTERNAL_ERROR).because(handler + " has failed");
    }
}
