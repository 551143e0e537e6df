package org.mayday.sbb;

import java.util.EventObject;
import java.util.Optional;
import java.util.function.Consumer;
import javax.sip.RequestEvent;
import javax.sip.ResponseEvent;
import javax.sip.TimeoutEvent;
import javax.slee.facilities.TimerEvent;
import net.java.slee.resource.sip.CancelRequestEvent;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ra.records.type.ReleaseRequest;
import org.mayday.ra.sip.type.HostLocated;
import org.mayday.ra.sip.type.SipEvents;
import org.mayday.ra.sip.type.StatelessMessage;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.pipeline.CallEvents;

/** An event whose handler has failed at a role's root SBB, and what the call is told of it. */
final class FailedEvent {
    private final Object event;
    private final Role role;
    private final String handler;

    FailedEvent(Object event, Role role) {
        this.event = event;
        this.role = role;
        handler = "the " + role + "'s handler of " + event.getClass().getSimpleName();
    }

    /** The request that an event brings, unless it is a CANCEL for a server transaction. */
    static Optional<Received<SipRequest>> requestOf(Object event) {
        if (event instanceof StatelessMessage) {
            return Optional.of((StatelessMessage) event)
                    .filter(StatelessMessage::isRequest)
                    .map(StatelessMessage::request);
        }
        boolean isRequest = event instanceof RequestEvent && !(event instanceof CancelRequestEvent);
        return isRequest ? Optional.of(SipEvents.request((RequestEvent) event)) : Optional.empty();
    }

    /** Delivers an event once more, if a call's set-up depends on it. */
    void retry(CallEvents call) {
        Optional<Consumer<CallEvents>> delivery = delivery();
        if (delivery.isPresent()) {
            call.lostAnswer(handler);
            delivery.get().accept(call);
        } else {
            giveUp(call);
        }
    }

    private Optional<Consumer<CallEvents>> delivery() {
        if (event instanceof ResponseEvent) {
            return Optional.of(call -> call.response(SipEvents.response((ResponseEvent) event)));
        }
        if (event instanceof CancelRequestEvent) {
            return Optional.of(call -> call.cancel(SipEvents.request((RequestEvent) event)));
        }
        if (event instanceof TimeoutEvent && !((TimeoutEvent) event).isServerTransaction()) {
            TimeoutEvent timeout = (TimeoutEvent) event;
            return Optional.of(call -> call.transactionFailed(
                    timeout.getClientTransaction().getBranchId(), SipEvents.flowFailure(timeout)));
        }
        if (event instanceof TimerEvent || event instanceof HostLocated) {
            return Optional.of(event instanceof TimerEvent ? CallEvents::wake : CallEvents::hostLocated);
        }
        return initialRequest()
                .filter(request -> request.message().is("INVITE"))
                .map(invite -> call -> call.initialRequest(invite, Dialog.begunBy(invite.message(), role)));
    }

    /** Answers each request that the event leaves in doubt. */
    void giveUp(CallEvents call) {
        Optional<Received<SipRequest>> initial = initialRequest();
        Optional<Received<SipRequest>> request = requestOf(event);
        if (initial.isPresent()) {
            call.lostInitialRequest(initial.get(), Dialog.begunBy(initial.get().message(), role), handler);
        } else if (request.isPresent()) {
            call.lostRequestInDialog(request.get(), handler);
        } else if (event instanceof EventObject || event instanceof ReleaseRequest || event instanceof TimerEvent) {
            call.lostEvent(handler);
        } else {
            call.lostAnswer(handler);
        }
    }

    private Optional<Received<SipRequest>> initialRequest() {
        return requestOf(event)
                .filter(request ->
                        event instanceof RequestEvent && !request.message().isInDialog());
    }
}
