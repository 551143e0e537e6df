package org.mayday.sbb.proxy;

import static org.mayday.ims.sip.HeaderName.REASON;

import java.util.Optional;
import java.util.function.Function;
import javax.sip.ResponseEvent;
import javax.sip.TimeoutEvent;
import javax.slee.ActivityContextInterface;
import javax.slee.SbbContext;
import javax.slee.SbbLocalObject;
import net.java.slee.resource.sip.CancelRequestEvent;
import net.java.slee.resource.sip.SipActivityContextInterfaceFactory;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Initializer;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Syntax;
import org.mayday.ra.sip.type.HostLocated;
import org.mayday.ra.sip.type.SipEvents;
import org.mayday.ra.sip.type.SipNodeActivityContextInterfaceFactory;
import org.mayday.sbb.BaseSbb;
import org.mayday.sbb.dialog.Dialog;

/** Feeds SIP and timer events to a {@link ResponseContext}, and passes on what it reports. */
public abstract class ProxySbb extends BaseSbb {
    private Wire wire;

    public abstract @Nullable ResponseContext getResponseContext();

    public abstract void setResponseContext(@Nullable ResponseContext context);

    public abstract @Nullable SbbLocalObject getClient();

    public abstract void setClient(@Nullable SbbLocalObject client);

    @Override
    @Initializer
    public void setSbbContext(SbbContext context) {
        super.setSbbContext(context);
        wire = new SleeWire(
                node(),
                context,
                node().lookUp("sip/transactions", SipActivityContextInterfaceFactory.class),
                node().lookUp("sip/lookups", SipNodeActivityContextInterfaceFactory.class));
    }

    public void accept(
            ProxyClient client, Received<SipRequest> request, Dialog dialog, ActivityContextInterface transaction) {
        setClient(client);
        setResponseContext(new ResponseContext(request, dialog));
        transaction.attach(self());
        if (request.message().is("INVITE")) {
            node().sip().respond(request, request.message().response(Status.TRYING));
        }
    }

    public void forward(Search search) {
        step(context -> context.start(search, wire));
    }

    public void originate(@Nullable ProxyClient client, Search search) {
        Candidate first = search.candidates().get(0);
        setClient(client);
        setResponseContext(new ResponseContext(first.request(), first.dialog()));
        forward(search);
    }

    public void respond(SipResponse response) {
        step(context -> {
            context.inbound().ifPresent(request -> node().sip().respond(request, response));
            if (!response.isProvisional()) {
                context.finish(null, wire);
                context.answered();
            }
            return Optional.empty();
        });
    }

    public void abort(Status status, String cause) {
        String reason = "SIP;cause=" + status.code() + ";text=" + Syntax.quote(cause);
        step(context -> context.abort(request -> request.response(status).because(cause), reason, wire));
    }

    public boolean offer(Received<SipResponse> response) {
        ResponseContext context = getResponseContext();
        boolean expected = context != null && context.expects(response.message());
        if (expected) {
            step(same -> same.respondedWith(response, wire));
        }
        return expected;
    }

    public boolean isPending() {
        ResponseContext context = getResponseContext();
        return context != null && !context.isOver();
    }

    public boolean isIdle() {
        return getResponseContext() == null;
    }

    public void onCancel(CancelRequestEvent event, ActivityContextInterface aci) {
        Received<SipRequest> cancel = SipEvents.request(event);
        node().sip().respond(cancel, cancel.message().response(Status.OK));
        String reason = cancel.message().header(REASON).orElse(null);
        step(context -> context.abort(request -> request.response(Status.REQUEST_TERMINATED), reason, wire));
    }

    public void onTrying(ResponseEvent event, ActivityContextInterface aci) {
        responded(event);
    }

    public void onProvisional(ResponseEvent event, ActivityContextInterface aci) {
        responded(event);
    }

    public void onSuccess(ResponseEvent event, ActivityContextInterface aci) {
        responded(event);
    }

    public void onRedirect(ResponseEvent event, ActivityContextInterface aci) {
        responded(event);
    }

    public void onClientError(ResponseEvent event, ActivityContextInterface aci) {
        responded(event);
    }

    public void onServerError(ResponseEvent event, ActivityContextInterface aci) {
        responded(event);
    }

    public void onGlobalFailure(ResponseEvent event, ActivityContextInterface aci) {
        responded(event);
    }

    public void onTransactionTimeout(TimeoutEvent event, ActivityContextInterface aci) {
        if (!event.isServerTransaction()) {
            String branch = event.getClientTransaction().getBranchId();
            step(context -> context.failed(branch, SipEvents.flowFailure(event), wire));
        }
    }

    public void onHostLocated(HostLocated event, ActivityContextInterface aci) {
        step(context -> context.located(wire));
    }

    @Override
    protected void woken() {
        step(context -> context.wake(wire));
    }

    private void responded(ResponseEvent event) {
        step(context -> context.respondedWith(SipEvents.response(event), wire));
    }

    /** The state is stored before the client hears anything, because the client calls back. */
    private void step(Function<ResponseContext, Optional<Report>> event) {
        ResponseContext context = getResponseContext();
        if (context == null) {
            return;
        }
        long deadline = context.nextDeadline();
        Optional<Report> report = event.apply(context);
        if (!context.inbound().isPresent() && report.filter(Report::isFinal).isPresent()) {
            context.finish(null, wire);
            context.answered();
        }
        ProxyClient client = (ProxyClient) getClient();
        if (context.isDone()) {
            setResponseContext(null);
            leaveAllActivities();
        } else {
            setResponseContext(context);
            if (context.nextDeadline() != deadline || getTimer() == null) {
                wakeAt(context.nextDeadline());
            }
        }
        if (client != null && report.isPresent()) {
            client.proxyReported((ProxySbbLocal) self(), report.get());
        }
    }
}
