package org.mayday.sbb.pcscf.registration;

import static org.mayday.ims.sip.HeaderName.RETRY_AFTER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.slee.ActivityContextInterface;
import javax.slee.ChildRelation;
import javax.slee.SbbContext;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Initializer;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.profiles.rows.PcscfPolicy;
import org.mayday.ra.diameter.e2.type.ClfAnswer;
import org.mayday.ra.diameter.e2.type.ClfQuery;
import org.mayday.ra.diameter.e2.type.E2ActivityContextInterfaceFactory;
import org.mayday.ra.diameter.e2.type.E2Provider;
import org.mayday.ra.sip.ipsec.type.Installation;
import org.mayday.ra.sip.ipsec.type.Installed;
import org.mayday.ra.sip.ipsec.type.IpsecActivityContextInterfaceFactory;
import org.mayday.ra.sip.ipsec.type.SecurityAssociations;
import org.mayday.ra.store.type.Committed;
import org.mayday.ra.store.type.StoreActivityContextInterfaceFactory;
import org.mayday.sbb.BaseSbb;
import org.mayday.sbb.ProxyClient;
import org.mayday.sbb.ProxySbbLocal;
import org.mayday.sbb.StoreWait;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.pcscf.handset.HandsetRegister;
import org.mayday.sbb.pcscf.handset.RegisterOutcome;
import org.mayday.sbb.pcscf.handset.RegistrationStore;
import org.mayday.sbb.pcscf.handset.Registrations;
import org.mayday.sbb.pcscf.policy.KnownNumbers;
import org.mayday.sbb.pcscf.policy.PcrfAnswer;
import org.mayday.sbb.pcscf.policy.PcrfListener;
import org.mayday.sbb.pcscf.policy.RxQuery;
import org.mayday.sbb.pcscf.policy.RxSbbLocal;
import org.mayday.sbb.pcscf.security.AccessSecurity;
import org.mayday.sbb.pcscf.security.SecurityMechanism;
import org.mayday.sbb.pcscf.security.TrustBoundary;
import org.mayday.sbb.proxy.Failover;
import org.mayday.sbb.proxy.Report;
import org.mayday.sbb.proxy.Search;

/** Takes a REGISTER to the home network or the PCRF, and stores the registration before the handset hears of it. */
public abstract class RegistrationSbb extends BaseSbb {

    /** Far longer than the kernel takes. After it the challenge goes out all the same. */
    private static final long KERNEL_WAIT_MILLIS = 10_000;

    private StoreActivityContextInterfaceFactory commits;
    private SecurityAssociations associations;
    private IpsecActivityContextInterfaceFactory installations;
    private E2Provider clf;
    private E2ActivityContextInterfaceFactory queries;

    public abstract HandsetRegister getRegister();

    public abstract void setRegister(HandsetRegister register);

    /** Kept while the CLF is asked. */
    public abstract Dialog getDialog();

    public abstract void setDialog(Dialog dialog);

    public abstract ProxySbbLocal getProxy();

    public abstract void setProxy(ProxySbbLocal proxy);

    /** The response that waits for the store or the kernel. */
    public abstract @Nullable SipResponse getHeld();

    public abstract void setHeld(@Nullable SipResponse response);

    public abstract boolean getAskingPcrf();

    public abstract void setAskingPcrf(boolean asking);

    public abstract ChildRelation getProxies();

    public abstract ChildRelation getRx();

    public abstract ChildRelation getRegEvent();

    @Override
    @Initializer
    public void setSbbContext(SbbContext context) {
        super.setSbbContext(context);
        commits = node().lookUp("store/commits", StoreActivityContextInterfaceFactory.class);
        associations = node().lookUp("ipsec/provider", SecurityAssociations.class);
        installations = node().lookUp("ipsec/installations", IpsecActivityContextInterfaceFactory.class);
        clf = node().lookUp("e2/provider", E2Provider.class);
        queries = node().lookUp("e2/queries", E2ActivityContextInterfaceFactory.class);
    }

    public void register(Received<SipRequest> request, Dialog dialog, ActivityContextInterface transaction) {
        HandsetRegister register = new HandsetRegister(request);
        ProxySbbLocal proxy = create(getProxies(), ProxySbbLocal.class);
        setRegister(register);
        setProxy(proxy);
        proxy.accept((ProxyClient) self(), request, dialog, transaction);
        Optional<ClfQuery> query =
                mechanism().filter(SecurityMechanism.NASS::equals).flatMap(bundled -> clf.lineOf(request.source()));
        if (query.isPresent()) {
            setDialog(dialog);
            queries.getActivityContextInterface(query.get()).attach(self());
        } else {
            decide(procedure(), dialog);
        }
    }

    public void onClfAnswer(ClfAnswer answer, ActivityContextInterface aci) {
        aci.detach(self());
        if (!answer.accessNetworkInfo().isPresent()) {
            node().logDetail("REGISTER from " + getRegister().received().flow() + " goes on by digest: "
                    + answer.cause());
        }
        decide(answer.accessNetworkInfo().map(procedure()::onLine).orElseGet(this::procedure), getDialog());
    }

    private void decide(RegistrationRequest procedure, Dialog dialog) {
        Registrations existing = registrations().of(getRegister().association());
        if (existing.isEmpty()
                && !getRegister().isEmergency()
                && !node().store().hasRoom()) {
            carryOut(RegisterOutcome.respond(StoreWait.noRoom(getRegister().request()), "the store is full"));
            return;
        }
        carryOut(security().check(existing).orElseGet(() -> procedure.decide(existing, mechanism(), dialog)));
    }

    private void carryOut(RegisterOutcome outcome) {
        PcscfPolicy policy = node().snapshot().pcscf();
        if (outcome.action() == RegisterOutcome.Action.FORWARD) {
            getProxy().forward(Search.among(outcome.candidates(), Failover.whenUnavailable(policy.hopWaitMillis())));
        } else if (outcome.action() == RegisterOutcome.Action.ASK_PCRF) {
            RxQuery query = RxQuery.forRegistration(getRegister().received().source());
            if (create(getRx(), RxSbbLocal.class).ask((PcrfListener) self(), query)) {
                setAskingPcrf(true);
                wakeIn(policy.rxWaitMillis());
            } else {
                pcrfAnswered(PcrfAnswer.NOT_CONNECTED);
            }
        } else {
            String line = "REGISTER from " + getRegister().received().flow() + ": "
                    + outcome.response().status() + ", " + outcome.reason();
            if (getRegister().isEmergency()) {
                node().log("Emergency " + line);
            } else {
                node().logDetail(line);
            }
            answer(outcome.response());
        }
    }

    public void pcrfAnswered(PcrfAnswer answer) {
        setAskingPcrf(false);
        stopClock();
        carryOut(procedure().local().decide(answer));
    }

    /** A registration holds no bearer: its Rx session ends with the PCRF's answer. */
    public void bearerLost(String cause) {}

    public void cellReported(String accessNetworkInfo) {}

    public void proxyReported(Report report) {
        RegistrationRequest procedure = procedure();
        if (report.kind() == Report.Kind.EXHAUSTED && procedure.home().isOwnScscfBusy(report.attempts())) {
            respond(getRegister().request().response(Status.SERVICE_UNAVAILABLE).with(RETRY_AFTER, 5));
        } else if (report.kind() == Report.Kind.EXHAUSTED) {
            node().sip().health().noneAnswered(procedure.home().describeEntries(), report.describeAttempts());
            respond(procedure.timeout());
        } else {
            node().sip().health().oneAnswered(procedure.home().describeEntries());
            rememberNumber(report.response());
            answer(report.response());
        }
    }

    /** For Open5GS's info API, which gives only the IMSI. */
    private void rememberNumber(SipResponse response) {
        if (response.isSuccess()
                && response.has(HeaderName.P_ASSOCIATED_URI)
                && !node().config().settings().core().smfs().isEmpty()) {
            new KnownNumbers(node().store())
                    .registered(
                            getRegister().privateIdentity(),
                            response.addresses(HeaderName.P_ASSOCIATED_URI),
                            System.currentTimeMillis());
        }
    }

    private void answer(SipResponse response) {
        if (response.is(Status.UNAUTHORIZED)) {
            challenge(response);
            return;
        }
        RegistrationResponse result = new RegistrationResponse(getRegister(), response);
        if (result.matters()) {
            registrations()
                    .change(
                            getRegister().association(),
                            existing -> result.applyTo(existing, System.currentTimeMillis()));
        }
        SipResponse concluded = response.isProvisional()
                ? response
                : security().conclude(response, registrations().of(getRegister().association()));
        if (result.matters()) {
            hold(
                    concluded,
                    commits.getActivityContextInterface(node().store().commit()),
                    StoreWait.millis(getRegister().isEmergency()));
        } else {
            respond(concluded);
        }
    }

    /** The handset answers over the new security associations, so the kernel must have them first. */
    private void challenge(SipResponse unauthorized) {
        List<Installation> awaited = new ArrayList<>();
        SipResponse response =
                security().challenge(unauthorized, mechanism().orElse(SecurityMechanism.DIGEST), awaited::add);
        if (awaited.isEmpty()) {
            respond(response);
        } else {
            hold(response, installations.getActivityContextInterface(awaited.get(0)), KERNEL_WAIT_MILLIS);
        }
    }

    /** What is held has lost its keys already: a SLEE may log or replicate CMP fields. */
    private void hold(SipResponse response, ActivityContextInterface until, long longestMillis) {
        setHeld(TrustBoundary.toHandset(response, node().snapshot().pcscf()));
        until.attach(self());
        wakeIn(longestMillis);
    }

    public void onInstalled(Installed event, ActivityContextInterface aci) {
        if (!event.isTaken()) {
            setHeld(security().withoutIpsec("the kernel refused the security associations"));
        }
        woken();
    }

    public void onCommitted(Committed event, ActivityContextInterface aci) {
        if (event.isDurable() && node().store().isShared()) {
            wakeIn(StoreWait.SPREAD_MILLIS);
        } else {
            woken();
        }
    }

    @Override
    protected void woken() {
        if (getAskingPcrf()) {
            pcrfAnswered(children(getRx(), RxSbbLocal.class).get(0).stopWaiting());
            return;
        }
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

    @Override
    protected void recover(Object event, ActivityContextInterface aci) {
        children(getRx(), RxSbbLocal.class).forEach(RxSbbLocal::close);
        setHeld(null);
        leaveAllActivities();
        respond(getRegister().request().response(Status.SERVER_INTERNAL_ERROR));
    }

    private void respond(SipResponse response) {
        getProxy().respond(TrustBoundary.toHandset(response, node().snapshot().pcscf()));
    }

    private RegistrationRequest procedure() {
        return new RegistrationRequest(getRegister(), node().topology(), node().signer());
    }

    private AccessSecurity security() {
        List<String> forMedia = node().config().settings().mediaSecurity();
        return new AccessSecurity(
                getRegister(), associations, node().store(), node().sip().listeners(), forMedia);
    }

    private Optional<SecurityMechanism> mechanism() {
        return SecurityMechanism.choose(
                getRegister(), node().snapshot(), security().available());
    }

    private RegistrationStore registrations() {
        return new RegistrationStore(node().store());
    }
}
