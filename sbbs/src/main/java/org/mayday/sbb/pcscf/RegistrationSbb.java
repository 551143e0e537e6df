package org.mayday.sbb.pcscf;

import javax.slee.ActivityContextInterface;
import javax.slee.ChildRelation;
import javax.slee.SbbContext;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Initializer;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.profiles.PcscfPolicy;
import org.mayday.ra.store.Committed;
import org.mayday.ra.store.StoreActivityContextInterfaceFactory;
import org.mayday.sbb.BaseSbb;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.proxy.Failover;
import org.mayday.sbb.proxy.ProxyClient;
import org.mayday.sbb.proxy.ProxySbbLocal;
import org.mayday.sbb.proxy.Report;
import org.mayday.sbb.proxy.Search;

/** Takes a REGISTER to the home network or the PCRF, and stores the registration before the handset hears of it. */
public abstract class RegistrationSbb extends BaseSbb {
    /** A database that hangs delays a 200 by this much, and no more. */
    private static final long STORE_WAIT_MILLIS = 400;

    private StoreActivityContextInterfaceFactory commits;

    public abstract Register getRegister();

    public abstract void setRegister(Register register);

    public abstract ProxySbbLocal getProxy();

    public abstract void setProxy(ProxySbbLocal proxy);

    /** The response that waits for the store. */
    public abstract @Nullable SipResponse getHeld();

    public abstract void setHeld(@Nullable SipResponse response);

    public abstract ChildRelation getProxies();

    public abstract ChildRelation getRx();

    public abstract ChildRelation getRegEvent();

    @Override
    @Initializer
    public void setSbbContext(SbbContext context) {
        super.setSbbContext(context);
        commits = node().lookUp("store/commits", StoreActivityContextInterfaceFactory.class);
    }

    public void register(Received<SipRequest> request, Dialog dialog, ActivityContextInterface transaction) {
        Register register = new Register(request);
        ProxySbbLocal proxy = create(getProxies(), ProxySbbLocal.class);
        setRegister(register);
        setProxy(proxy);
        proxy.accept((ProxyClient) self(), request, dialog, transaction);
        carryOut(procedure().decide(shelf().of(register.association()), dialog));
    }

    private void carryOut(Outcome outcome) {
        PcscfPolicy policy = node().snapshot().pcscf();
        if (outcome.action() == Outcome.Action.FORWARD) {
            getProxy().forward(Search.among(outcome.candidates(), Failover.whenUnavailable(policy.hopWaitMillis())));
        } else if (outcome.action() == Outcome.Action.ASK_PCRF) {
            RxQuery query = RxQuery.forRegistration(getRegister().received().source());
            create(getRx(), RxSbbLocal.class).ask((RxClient) self(), query, policy.rxWaitMillis());
        } else {
            String line = "REGISTER from " + getRegister().received().flow() + ": "
                    + outcome.response().status() + ", " + outcome.reason();
            if (getRegister().isEmergency()) {
                log("Emergency " + line);
            } else {
                logDetail(line);
            }
            answer(outcome.response());
        }
    }

    public void pcrfAnswered(PcrfAnswer answer) {
        carryOut(procedure().local().decide(answer));
    }

    /** A registration holds no bearer: its Rx session ends with the PCRF's answer. */
    public void bearerLost(String cause) {}

    public void proxyReported(ProxySbbLocal proxy, Report report) {
        RegistrationRequest procedure = procedure();
        if (report.kind() == Report.Kind.EXHAUSTED) {
            node().sip().health().noneAnswered(procedure.home().describeEntries(), report.describeAttempts());
            respond(procedure.timeout());
        } else {
            node().sip().health().oneAnswered(procedure.home().describeEntries());
            answer(report.response());
        }
    }

    private void answer(SipResponse response) {
        RegistrationResponse result = new RegistrationResponse(getRegister(), response);
        if (!result.matters()) {
            respond(response);
            return;
        }
        shelf().change(getRegister().association(), existing -> result.applyTo(existing, System.currentTimeMillis()));
        setHeld(response);
        commits.getActivityContextInterface(node().store().commit()).attach(self());
        wakeIn(STORE_WAIT_MILLIS);
    }

    public void onCommitted(Committed event, ActivityContextInterface aci) {
        woken();
    }

    @Override
    protected void woken() {
        SipResponse held = getHeld();
        setHeld(null);
        leaveAllActivities();
        if (held == null) {
            return;
        }
        respond(held);
        // 5.2.10.1: never for an emergency registration.
        if (held.isSuccess() && !getRegister().isEmergency()) {
            create(getRegEvent(), RegEventSbbLocal.class).subscribe(getRegister());
        }
    }

    private void respond(SipResponse response) {
        getProxy().respond(TrustBoundary.toHandset(response, node().snapshot().pcscf()));
    }

    private RegistrationRequest procedure() {
        return new RegistrationRequest(getRegister(), node().topology(), node().signer());
    }

    private RegistrationShelf shelf() {
        return new RegistrationShelf(node().store());
    }
}
