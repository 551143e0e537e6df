package org.mayday.sbb;

import static org.mayday.ims.sip.HeaderName.REASON;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.sip.RequestEvent;
import javax.slee.ActivityContextInterface;
import javax.slee.ActivityEndEvent;
import javax.slee.ChildRelation;
import javax.slee.InitialEventSelector;
import javax.slee.serviceactivity.ServiceActivity;
import javax.slee.serviceactivity.ServiceStartedEvent;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Syntax;
import org.mayday.ra.records.type.CallRecord;
import org.mayday.ra.records.type.ReleaseRequest;
import org.mayday.ra.sip.type.SipEvents;
import org.mayday.ra.sip.type.StatelessMessage;
import org.mayday.ra.store.type.RemoteChange;
import org.mayday.sbb.dialog.Branches;
import org.mayday.sbb.dialog.Convergence;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.dialog.Direction;
import org.mayday.sbb.dialog.Gruu;
import org.mayday.sbb.dialog.Hangups;
import org.mayday.sbb.dialog.Onward;
import org.mayday.sbb.dialog.Relay;
import org.mayday.sbb.dialog.Returning;
import org.mayday.sbb.dialog.Session;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.ProxyClient;
import org.mayday.sbb.proxy.ProxySbbLocal;
import org.mayday.sbb.proxy.Report;
import org.mayday.sbb.proxy.Search;

/**
 * The root SBB of a role's service. One entity serves one dialog: it gives the initial request to the role, and relays
 * all later messages through the role's rules. It needs no state for that, so an entity made after a restart does too.
 */
public abstract class RoleSbb extends BaseSbb {
    /** How long a released call is remembered, so that its ends get 481 (TS 24.229 5.2.8.1.3). */
    private static final long RELEASED_MILLIS = 300_000;

    public abstract @Nullable Session getSession();

    public abstract void setSession(@Nullable Session session);

    public abstract ChildRelation getProxies();

    protected abstract Role role();

    /** Serves a request outside any dialog. The role must see that it is answered. */
    protected abstract void initialRequest(Received<SipRequest> request, Dialog dialog, ActivityContextInterface aci);

    /** The role's rules for a request inside a dialog. */
    public abstract SipRequest passRequest(SipRequest request, Dialog dialog, Direction direction);

    /** The role's rules for any response. */
    public abstract SipResponse passResponse(Returning returning);

    /** What becomes of a report on the initial request; empty if the role has gone on with another search. */
    public abstract Optional<Report> consider(ProxySbbLocal proxy, Report report);

    /** The call is over, or its initial request has failed. The role frees what it holds. */
    public abstract void callEnded(String cause);

    /** Serves a request inside a dialog of which the node itself is an end; false if it is none. */
    protected boolean ownDialogRequest(Received<SipRequest> request) {
        return false;
    }

    /** The service has been activated. This entity lives until it is deactivated. */
    protected void serviceStarted() {}

    public InitialEventSelector select(InitialEventSelector selector) {
        Object event = selector.getEvent();
        Optional<String> name;
        if (event instanceof ReleaseRequest) {
            name = Optional.of(((ReleaseRequest) event).dialog()).filter(dialog -> Dialog.ownerOf(dialog) == role());
        } else if (event instanceof RemoteChange) {
            name = Hangups.dialogOf((RemoteChange) event).filter(dialog -> Dialog.ownerOf(dialog) == role());
        } else if (event instanceof RequestEvent) {
            name = Convergence.nameFor(role(), SipEvents.request((RequestEvent) event));
        } else if (((StatelessMessage) event).isRequest()) {
            name = Convergence.nameFor(role(), ((StatelessMessage) event).request());
        } else {
            name = Convergence.nameFor(
                    role(), ((StatelessMessage) event).response().message());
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
        serve(SipEvents.request(event), aci);
    }

    public void onRegister(RequestEvent event, ActivityContextInterface aci) {
        serve(SipEvents.request(event), aci);
    }

    public void onOtherRequest(RequestEvent event, ActivityContextInterface aci) {
        serve(SipEvents.request(event), aci);
    }

    public void onStatelessMessage(StatelessMessage event, ActivityContextInterface lane) {
        lane.detach(self());
        if (event.isRequest()) {
            requestInDialog(event.request(), null);
        } else {
            strayResponse(event.response());
        }
    }

    public void onReleaseRequest(ReleaseRequest event, ActivityContextInterface aci) {
        Session session = getSession();
        if (event.reason() == ReleaseRequest.Reason.OPERATOR) {
            release(Status.TEMPORARILY_UNAVAILABLE, "the operator released the call", true);
        } else if (event.reason() == ReleaseRequest.Reason.CALL_LIMIT) {
            end("the node holds too many calls");
        } else if (session != null && !session.isConfirmed()) {
            release(Status.SERVICE_UNAVAILABLE, "the node is stopping", true);
        }
    }

    public void onRemoteChange(RemoteChange event, ActivityContextInterface aci) {
        Optional.ofNullable(getSession())
                .flatMap(new Hangups(node().store())::of)
                .ifPresent(this::hungUp);
    }

    private void hungUp(Direction bye) {
        end(bye == Direction.TO_CALLEE ? "the caller hung up" : "the PSAP hung up");
    }

    private void serve(Received<SipRequest> received, ActivityContextInterface aci) {
        aci.detach(self());
        SipRequest request = received.message();
        if (request.isInDialog()) {
            requestInDialog(received, aci);
        } else if (request.is("OPTIONS") && isForThisNode(request)) {
            node().sip().respond(received, request.response(Status.OK));
        } else if (!Relay.hasHopsLeft(request)) {
            refuse(received, Status.TOO_MANY_HOPS, "Max-Forwards is 0");
        } else if (getSession() != null) {
            refuse(received, Status.SERVER_INTERNAL_ERROR, "this request was answered long ago");
        } else {
            initialRequest(received, Dialog.begunBy(request, role()), aci);
        }
    }

    private boolean isForThisNode(SipRequest request) {
        Topology topology = node().topology();
        return SipUri.parse(request.uri())
                .filter(uri -> topology.isOwn(uri.hostPort()))
                .isPresent();
    }

    protected void refuse(Received<SipRequest> request, Status status, String cause) {
        logDetail(role() + " refused " + request.message().startLine() + " from " + request.flow() + ": " + cause);
        if (!request.message().is("ACK")) {
            node().sip().respond(request, request.message().response(status).because(cause));
        }
    }

    /** Hands the initial request to a proxy that reports to this SBB, and remembers an emergency call. */
    protected ProxySbbLocal accept(Received<SipRequest> request, Dialog dialog, ActivityContextInterface aci) {
        if (request.message().is("INVITE") && dialog.has(Dialog.Trait.EMERGENCY)) {
            setSession(new Session(request, dialog));
            node().records().liveCalls().began(dialog.name(), request.message(), false);
        }
        ProxySbbLocal proxy = newProxy();
        proxy.accept((ProxyClient) self(), request, dialog, aci);
        return proxy;
    }

    /** Brings a call's record up to date, and writes its line in the log once it has its final response. */
    protected void updateRecord(String dialog, UnaryOperator<CallRecord> change) {
        node().records().callLog().update(dialog, change).ifPresent(whole -> log(whole.describe()));
    }

    protected ProxySbbLocal newProxy() {
        removeIdle(getProxies());
        return create(getProxies(), ProxySbbLocal.class);
    }

    private void requestInDialog(Received<SipRequest> received, @Nullable ActivityContextInterface transaction) {
        Optional<Onward> onward = node().relay().onward(received.message());
        Session session = getSession();
        if (!onward.isPresent()) {
            if (!ownDialogRequest(received)) {
                refuse(received, Status.DOES_NOT_EXIST, "this node set up no such dialog");
            }
        } else if (onward.get().needsProtection()
                && !received.flow().protection().isPresent()) {
            refuse(received, Status.FORBIDDEN, "this dialog's handset sends protected requests only");
        } else if (session != null && session.isReleased()) {
            refuse(received, Status.DOES_NOT_EXIST, "the network has released this call");
        } else if (!Relay.hasHopsLeft(received.message())) {
            refuse(received, Status.TOO_MANY_HOPS, "Max-Forwards is 0");
        } else {
            relay(received, onward.get(), transaction);
        }
    }

    private void relay(Received<SipRequest> received, Onward onward, @Nullable ActivityContextInterface transaction) {
        Dialog dialog = onward.dialog();
        Direction direction = onward.direction();
        Destination destination = Optional.ofNullable(getSession())
                .flatMap(session -> session.firstHop(onward.request(), direction))
                .orElse(onward.destination());
        if (transaction != null) {
            ProxySbbLocal proxy = newProxy();
            proxy.accept((ProxyClient) self(), received, dialog, transaction);
            proxy.forward(Search.only(
                    new Candidate("the other end", pass(onward, destination), destination, dialog), direction));
            return;
        }
        Optional<List<Flow>> flows = node().sip().locate(dialog.exit(direction), destination);
        if (!flows.isPresent()) {
            node().sip().redeliverOnceLocated(received, destination);
            return;
        }
        SipRequest request = pass(onward, destination);
        if (flows.get().isEmpty()) {
            refuse(received, Status.FLOW_FAILED, "the other end cannot be reached");
            return;
        }
        Flow flow = flows.get().get(0);
        String branch = Branches.stateless(dialog, request);
        node().sip().send(node().relay().forward(request, received, dialog, direction, flow, branch), flow);
    }

    private SipRequest pass(Onward onward, Destination destination) {
        SipRequest request = passRequest(onward.request(), onward.dialog(), onward.direction());
        Session session = getSession();
        if (session != null && request.is("BYE") && session.includes(request, onward.direction())) {
            hungUp(onward.direction());
        } else if (session != null) {
            session.saw(request, onward.direction());
            setSession(session);
        } else if (request.is("BYE")) {
            new Hangups(node().store()).note(request, onward.dialog(), onward.direction());
        }
        return onward.dialog().leadsToHandset(onward.direction())
                ? destination.routed(Gruu.resolved(request, destination))
                : request;
    }

    private void strayResponse(Received<SipResponse> received) {
        for (ProxySbbLocal proxy : children(getProxies(), ProxySbbLocal.class)) {
            if (proxy.offer(received)) {
                return;
            }
        }
        node().relay().returnStatelessly(received, this::sendBack);
    }

    private void sendBack(Returning returning, Destination sender) {
        SipResponse response = pass(returning);
        node().sip()
                .locate(returning.dialog().exit(returning.direction().reversed()), sender)
                .flatMap(flows -> flows.stream().findFirst())
                .ifPresent(flow -> node().sip().send(response, flow));
    }

    private SipResponse pass(Returning returning) {
        SipResponse response = passResponse(returning);
        Session session = getSession();
        if (session != null && session.saw(returning.with(response))) {
            setSession(session);
            wakeIn(session.lifetimeMillis());
        }
        return response;
    }

    public void proxyReported(ProxySbbLocal proxy, Report report) {
        boolean initial = report.isInitial();
        Optional<Report> outcome = initial ? consider(proxy, report) : Optional.of(report);
        if (!outcome.isPresent()) {
            return;
        }
        SipResponse response = pass(outcome.get().returning());
        proxy.respond(response);
        if (initial && outcome.get().isFinal() && (getSession() == null || response.isFailure())) {
            end("answered " + response.status());
        }
    }

    /** Releases the call from the network's side (TS 24.229 5.2.8.1, 5.11.2 step 10). */
    protected void release(Status status, String cause, boolean tellCaller) {
        Session session = getSession();
        if (session == null || session.isReleased()) {
            return;
        }
        if (!session.isConfirmed()) {
            for (ProxySbbLocal proxy : children(getProxies(), ProxySbbLocal.class)) {
                proxy.abort(status, cause);
            }
            return;
        }
        String reason = "SIP;cause=" + status.code() + ";text=" + Syntax.quote(cause);
        sendBye(session, Direction.TO_CALLEE, reason);
        if (tellCaller) {
            sendBye(session, Direction.TO_CALLER, reason);
        }
        setSession(session);
        wakeIn(RELEASED_MILLIS);
        callEnded(cause);
    }

    private void sendBye(Session session, Direction direction, String reason) {
        SipRequest bye = session.bye(direction).with(REASON, reason);
        Destination firstHop = session.firstHop(bye, direction).orElseThrow(IllegalStateException::new);
        Candidate end = new Candidate(
                "the other end",
                firstHop.routed(passRequest(bye, session.dialog(), direction)),
                firstHop,
                session.dialog());
        newProxy().originate(null, Search.only(end, direction));
    }

    /** RFC 4028 8.3: the state is freed, and no BYE is sent. */
    @Override
    protected void woken() {
        end("no request came within the session interval");
    }

    @Override
    public void sbbRemove() {
        leaveLiveCalls();
        super.sbbRemove();
    }

    private void leaveLiveCalls() {
        Session session = getSession();
        if (session != null) {
            node().records().liveCalls().ended(session.dialog().name());
        }
    }

    private void end(String cause) {
        leaveLiveCalls();
        setSession(null);
        stopClock();
        callEnded(cause);
    }
}
