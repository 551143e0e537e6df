package org.mayday.sbb;

import java.util.Optional;
import javax.sip.ResponseEvent;
import javax.sip.TimeoutEvent;
import javax.slee.ActivityContextInterface;
import javax.slee.SbbContext;
import org.mayday.ims.Initializer;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ra.sip.type.HostLocated;
import org.mayday.ra.sip.type.SipEvents;
import org.mayday.sbb.pipeline.Environment;

/** An SBB that sends SIP requests, and so gets the events of client transactions and of the DNS. */
public abstract class TransactionSbb extends BaseSbb {
    private Environment environment;

    @Override
    @Initializer
    public void setSbbContext(SbbContext context) {
        super.setSbbContext(context);
        environment = new SleeEnvironment(node(), context);
    }

    protected Environment environment() {
        return environment;
    }

    protected abstract void responded(Received<SipResponse> response);

    protected abstract void transactionFailed(String branch, Optional<String> flowFailure);

    protected abstract void hostLocated();

    public void onTrying(ResponseEvent event, ActivityContextInterface aci) {
        responded(SipEvents.response(event));
    }

    public void onProvisional(ResponseEvent event, ActivityContextInterface aci) {
        responded(SipEvents.response(event));
    }

    public void onSuccess(ResponseEvent event, ActivityContextInterface aci) {
        responded(SipEvents.response(event));
    }

    public void onRedirect(ResponseEvent event, ActivityContextInterface aci) {
        responded(SipEvents.response(event));
    }

    public void onClientError(ResponseEvent event, ActivityContextInterface aci) {
        responded(SipEvents.response(event));
    }

    public void onServerError(ResponseEvent event, ActivityContextInterface aci) {
        responded(SipEvents.response(event));
    }

    public void onGlobalFailure(ResponseEvent event, ActivityContextInterface aci) {
        responded(SipEvents.response(event));
    }

    public void onTransactionTimeout(TimeoutEvent event, ActivityContextInterface aci) {
        if (!event.isServerTransaction()) {
            transactionFailed(event.getClientTransaction().getBranchId(), SipEvents.flowFailure(event));
        }
    }

    public void onHostLocated(HostLocated event, ActivityContextInterface aci) {
        hostLocated();
    }
}
