package org.mayday.sbb.pcscf;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.slee.ActivityContextInterface;
import javax.slee.ChildRelation;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ra.records.type.ReleaseRequest;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.ecscf.EcscfSbb;
import org.mayday.sbb.pcscf.handset.RegistrationStore;
import org.mayday.sbb.pcscf.policy.PcrfAnswer;
import org.mayday.sbb.pcscf.policy.PcrfListener;
import org.mayday.sbb.pcscf.policy.PolicySession;
import org.mayday.sbb.pcscf.policy.RxQuery;
import org.mayday.sbb.pcscf.policy.RxSbbLocal;
import org.mayday.sbb.pcscf.registration.RegEventNotification;
import org.mayday.sbb.pcscf.registration.RegistrationSbbLocal;
import org.mayday.sbb.pipeline.CallEvents;
import org.mayday.sbb.pipeline.RoleSteps;
import org.mayday.settings.NodeSettings;

/** The root SBB of the P-CSCF's service. */
public abstract class PcscfSbb extends EcscfSbb implements PolicySession {

    public abstract ChildRelation getRegistrations();

    public abstract ChildRelation getRx();

    /** Without a PCRF, a PCF or an info API, no call needs a child that asks them. */
    private boolean asksCore() {
        NodeSettings settings = node().config().settings();
        return !settings.rxPeers().isEmpty() || settings.core().hasPcfOrInfoApi();
    }

    private List<RxSbbLocal> sessions() {
        return asksCore() ? children(getRx(), RxSbbLocal.class) : Collections.emptyList();
    }

    @Override
    protected Role role() {
        return Role.PCSCF;
    }

    @Override
    protected RoleSteps steps() {
        return new PcscfSteps(node(), this, ecscfSteps());
    }

    @Override
    protected boolean serveOutsideCalls(Received<SipRequest> received, ActivityContextInterface aci) {
        SipRequest request = received.message();
        if (request.is("REGISTER")) {
            create(getRegistrations(), RegistrationSbbLocal.class)
                    .register(received, Dialog.begunBy(request, role()), aci);
            return true;
        }
        boolean notified = request.is("NOTIFY")
                && request.isInDialog()
                && new RegEventNotification(request).apply(new RegistrationStore(node().store()), node().signer());
        if (notified) {
            node().sip().respond(received, request.response(Status.OK));
        }
        return notified;
    }

    @Override
    public boolean ask(RxQuery query) {
        return asksCore() && create(getRx(), RxSbbLocal.class).ask((PcrfListener) self(), query);
    }

    @Override
    public Optional<PcrfAnswer> stopWaiting() {
        return sessions().stream().findFirst().map(RxSbbLocal::stopWaiting);
    }

    @Override
    public void observe(SipMessage<?> message, boolean fromHandset) {
        for (RxSbbLocal rx : sessions()) {
            rx.observe(message, fromHandset);
        }
    }

    @Override
    public void close() {
        for (RxSbbLocal rx : sessions()) {
            rx.close();
        }
    }

    @Override
    public void closeStored(String dialog) {
        create(getRx(), RxSbbLocal.class).closeStored(dialog);
    }

    /** A call that is forgotten must not live on in its sessions. */
    @Override
    public void onReleaseRequest(ReleaseRequest event, ActivityContextInterface aci) {
        if (event.reason() == ReleaseRequest.Reason.CALL_LIMIT) {
            for (RxSbbLocal rx : sessions()) {
                rx.abandon();
            }
        }
        super.onReleaseRequest(event, aci);
    }

    /** No session outlives its call, even if the step that ends it has failed. */
    @Override
    protected void drive(Consumer<CallEvents> event) {
        super.drive(event);
        if (getCall() == null) {
            close();
        }
    }

    public void pcrfAnswered(PcrfAnswer answer) {
        drive(call -> call.resume(answer));
    }

    public void cellReported(String accessNetworkInfo) {
        drive(call -> call.cellReported(accessNetworkInfo));
    }

    /** 5.2.8.1: the handset is out of reach, so only the far end is told. */
    public void bearerLost(String cause) {
        drive(call -> call.release(Status.SERVICE_UNAVAILABLE, cause, false));
    }
}
