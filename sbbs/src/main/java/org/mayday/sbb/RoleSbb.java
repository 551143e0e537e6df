package org.mayday.sbb;

import java.util.Optional;
import java.util.function.Consumer;
import javax.sip.RequestEvent;
import javax.sip.Transaction;
import javax.slee.ActivityContextInterface;
import javax.slee.ActivityEndEvent;
import javax.slee.InitialEventSelector;
import javax.slee.facilities.TimerEvent;
import javax.slee.serviceactivity.ServiceActivity;
import javax.slee.serviceactivity.ServiceStartedEvent;
import net.java.slee.resource.sip.CancelRequestEvent;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Status;
import org.mayday.ra.records.type.ReleaseRequest;
import org.mayday.ra.sip.type.SipEvents;
import org.mayday.ra.sip.type.StatelessMessage;
import org.mayday.ra.store.type.RemoteChange;
import org.mayday.sbb.dialog.Convergence;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.dialog.Hangups;
import org.mayday.sbb.dialog.Relay;
import org.mayday.sbb.dialog.RoutedRequest;
import org.mayday.sbb.pipeline.CallEvents;
import org.mayday.sbb.pipeline.CallState;
import org.mayday.sbb.pipeline.Pipelines;
import org.mayday.sbb.pipeline.RoleSteps;
import org.mayday.sbb.proxy.Topology;

/**
 * The root SBB of a role's service. One entity serves one dialog: it turns each event into one of {@link CallEvents},
 * and keeps the state that follows. Relaying needs no earlier state, so an entity made after a restart does it too.
 */
public abstract class RoleSbb extends TransactionSbb {
    private @Nullable Pipelines pipelines;

    public abstract @Nullable CallState getCall();

    public abstract void setCall(@Nullable CallState call);

    protected abstract Role role();

    protected abstract RoleSteps steps();

    /** Serves a request that belongs to no call, such as a REGISTER or one of a subscription; false for any other. */
    protected boolean serveOutsideCalls(Received<SipRequest> request, ActivityContextInterface aci) {
        return false;
    }

    /** The role that serves an initial request, which is mostly the one whose address it came to. */
    protected abstract Role servingRole(Received<SipRequest> request);

    /** The service has been activated. This entity lives until it is deactivated. */
    protected abstract void serviceStarted();

    public InitialEventSelector select(InitialEventSelector selector) {
        Object event = selector.getEvent();
        Optional<String> name;
        if (event instanceof ReleaseRequest) {
            name = Optional.of(((ReleaseRequest) event).dialog()).filter(dialog -> Dialog.ownerOf(dialog) == role());
        } else if (event instanceof RemoteChange) {
            name = Hangups.dialogOf((RemoteChange) event).filter(dialog -> Dialog.ownerOf(dialog) == role());
        } else if (event instanceof StatelessMessage && !((StatelessMessage) event).isRequest()) {
            name = Convergence.nameFor(
                    role(), ((StatelessMessage) event).response().message());
        } else {
            name = FailedEvent.requestOf(event)
                    .flatMap(request -> Convergence.nameFor(role(), request, this::servingRole));
        }
        selector.setInitialEvent(name.isPresent());
        selector.setCustomName(name.orElse(null));
        return selector;
    }

    public void onServiceStarted(ServiceStartedEvent event, ActivityContextInterface aci) {
        if (node().sip().isListening()) {
            new Hangups(node().store()).watch();
            node().config().serviceStarted(role());
            serviceStarted();
        }
    }

    public void onActivityEnd(ActivityEndEvent event, ActivityContextInterface aci) {
        if (aci.getActivity() instanceof ServiceActivity) {
            node().config().serviceStopped(role());
            self().remove();
        }
    }

    public void onInvite(RequestEvent event, ActivityContextInterface aci) {
        serve(SipEvents.request(event), aci, true);
    }

    public void onRegister(RequestEvent event, ActivityContextInterface aci) {
        serve(SipEvents.request(event), aci, true);
    }

    public void onOtherRequest(RequestEvent event, ActivityContextInterface aci) {
        serve(SipEvents.request(event), aci, true);
    }

    public void onStatelessMessage(StatelessMessage event, ActivityContextInterface aci) {
        aci.detach(self());
        if (event.isRequest()) {
            serve(event.request(), aci, false);
        } else {
            responded(event.response());
        }
    }

    public void onCancel(CancelRequestEvent event, ActivityContextInterface aci) {
        drive(call -> call.cancel(SipEvents.request(event)));
    }

    public void onReleaseRequest(ReleaseRequest event, ActivityContextInterface aci) {
        if (event.reason() == ReleaseRequest.Reason.OPERATOR) {
            drive(call -> call.release(Status.TEMPORARILY_UNAVAILABLE, "the operator released the call", true));
        } else {
            drive(event.reason() == ReleaseRequest.Reason.SHUTDOWN ? CallEvents::shutDown : CallEvents::forget);
        }
    }

    public void onRemoteChange(RemoteChange event, ActivityContextInterface aci) {
        drive(CallEvents::endedElsewhere);
    }

    /** An entity that is removed from outside leaves a call that may go on. */
    @Override
    public void sbbRemove() {
        super.sbbRemove();
        Optional.ofNullable(getCall()).flatMap(CallState::name).ifPresent(name -> {
            environment().liveCalls().ended(name);
            environment().records().forget(name);
        });
    }

    @Override
    protected void responded(Received<SipResponse> response) {
        drive(call -> call.response(response));
    }

    @Override
    protected void transactionFailed(String branch, Optional<String> flowFailure) {
        drive(call -> call.transactionFailed(branch, flowFailure));
    }

    @Override
    protected void hostLocated() {
        drive(CallEvents::hostLocated);
    }

    @Override
    protected void woken() {
        drive(CallEvents::wake);
    }

    private void serve(Received<SipRequest> received, ActivityContextInterface aci, boolean hasTransaction) {
        SipRequest request = received.message();
        boolean initial = hasTransaction && !request.isInDialog();
        Optional<RoutedRequest> routed =
                initial ? Optional.empty() : environment().relay().route(request);
        if (routed.isPresent()) {
            drive(call -> call.requestInDialog(received, routed.get(), hasTransaction));
        } else if (initial && request.is("OPTIONS") && isForThisNode(request)) {
            node().sip().respond(received, request.response(Status.OK));
            aci.detach(self());
        } else if (Relay.hasHopsLeft(request) && serveOutsideCalls(received, aci)) {
            aci.detach(self());
        } else if (initial) {
            drive(call -> call.initialRequest(received, Dialog.begunBy(request, role())));
        } else {
            drive(call -> call.strayRequest(received));
        }
    }

    private boolean isForThisNode(SipRequest request) {
        Topology topology = node().topology();
        return SipUri.parse(request.uri())
                .filter(uri -> topology.isOwn(uri.hostPort()))
                .isPresent();
    }

    /** Takes the call through an event, and keeps the entity attached to what it still waits for. */
    protected void drive(Consumer<CallEvents> event) {
        if (pipelines == null) {
            pipelines = new Pipelines(steps());
        }
        CallState before = Optional.ofNullable(getCall()).orElse(CallState.NONE);
        CallState after = CallEvents.after(before, event, pipelines, environment());
        setCall(after.isEmpty() ? null : after);
        if (after.isEmpty()) {
            leaveAllActivities();
            return;
        }
        if (before.hasTransactions() && !after.hasTransactions()) {
            leaveActivities(Transaction.class);
        }
        if (after.nextDeadline() != before.nextDeadline() || getTimer() == null) {
            wakeAt(after.nextDeadline());
        }
    }

    /** A call is worth a second try, even if a PSAP then rings twice. If that fails too, the caller gets 500. */
    @Override
    protected void recover(Object event, ActivityContextInterface aci) {
        if (event instanceof ServiceStartedEvent || event instanceof ActivityEndEvent) {
            return;
        }
        if (event instanceof StatelessMessage) {
            aci.detach(self());
        }
        if (event instanceof TimerEvent) {
            setTimer(null);
        }
        FailedEvent failed = new FailedEvent(event, role());
        try {
            drive(failed::retry);
        } catch (RuntimeException again) {
            sbbExceptionThrown(again, event, aci);
            drive(failed::giveUp);
        }
    }
}
