package org.mayday.sbb;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.slee.ActivityContextInterface;
import javax.slee.SbbLocalObject;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.Report;
import org.mayday.sbb.proxy.ResponseContext;
import org.mayday.sbb.proxy.Search;
import org.mayday.sbb.proxy.StatefulProxy;

/** Feeds SIP and timer events to a {@link StatefulProxy}, and passes on what it reports. */
public abstract class ProxySbb extends TransactionSbb {
    public abstract @Nullable ResponseContext getResponseContext();

    public abstract void setResponseContext(@Nullable ResponseContext context);

    public abstract @Nullable SbbLocalObject getClient();

    public abstract void setClient(SbbLocalObject client);

    public void accept(
            ProxyClient client, Received<SipRequest> request, Dialog dialog, ActivityContextInterface transaction) {
        setClient(client);
        setResponseContext(ResponseContext.of(request, dialog));
        transaction.attach(self());
    }

    public void forward(Search search) {
        apply(proxy -> proxy.start(search));
    }

    public void originate(ProxyClient client, Search search) {
        Candidate first = search.candidates().get(0);
        setClient(client);
        setResponseContext(ResponseContext.ofOwn(first.request(), first.dialog()));
        forward(search);
    }

    public void respond(SipResponse response) {
        apply(proxy -> proxy.respond(response));
    }

    public boolean isIdle() {
        return getResponseContext() == null;
    }

    @Override
    protected void responded(Received<SipResponse> response) {
        apply(proxy -> proxy.respondedWith(response));
    }

    @Override
    protected void transactionFailed(String branch, Optional<String> flowFailure) {
        apply(proxy -> proxy.failed(branch, flowFailure));
    }

    @Override
    protected void hostLocated() {
        apply(StatefulProxy::located);
    }

    @Override
    protected void woken() {
        apply(StatefulProxy::wake);
    }

    /** The state is stored before the client hears anything, because the client calls back. */
    private void apply(Consumer<StatefulProxy> event) {
        ResponseContext before = getResponseContext();
        if (before == null) {
            return;
        }
        List<Report> reports = new ArrayList<>();
        ResponseContext after = StatefulProxy.after(before, event, environment(), reports::add);
        setResponseContext(after.isDone() ? null : after);
        if (after.isDone()) {
            leaveAllActivities();
        } else if (after.nextDeadline() != before.nextDeadline() || getTimer() == null) {
            wakeAt(after.nextDeadline());
        }
        ProxyClient client = (ProxyClient) getClient();
        for (Report report : reports) {
            if (!before.inbound().isPresent()) {
                respond(report.response());
            }
            if (client != null) {
                client.proxyReported(report);
            }
        }
    }

    @Override
    protected void recover(Object event, ActivityContextInterface aci) {
        ResponseContext context = getResponseContext();
        if (context != null) {
            respond(context.request().response(Status.SERVER_INTERNAL_ERROR));
        }
        setResponseContext(null);
        leaveAllActivities();
    }
}
