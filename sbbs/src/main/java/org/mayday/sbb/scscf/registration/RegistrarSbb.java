package org.mayday.sbb.scscf.registration;

import static org.mayday.ims.sip.HeaderName.RETRY_AFTER;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Optional;
import javax.slee.ActivityContextInterface;
import javax.slee.ChildRelation;
import javax.slee.SbbContext;
import javax.slee.SbbLocalObject;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Initializer;
import org.mayday.ims.hss.HssAnswer;
import org.mayday.ims.hss.HssRequest;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.profiles.rows.Subscriber;
import org.mayday.ra.diameter.cx.type.CxActivityContextInterfaceFactory;
import org.mayday.ra.diameter.cx.type.CxExchange;
import org.mayday.ra.diameter.cx.type.CxProvider;
import org.mayday.ra.store.type.Commit;
import org.mayday.ra.store.type.Committed;
import org.mayday.ra.store.type.StoreActivityContextInterfaceFactory;
import org.mayday.sbb.BaseSbb;
import org.mayday.sbb.StoreWait;
import org.mayday.sbb.scscf.notification.AnnouncerSbbLocal;
import org.mayday.sbb.scscf.registrar.Register;
import org.mayday.sbb.scscf.registrar.Registrar;

/** Carries out a {@link RegistrationProcedure}: it asks the HSS, and lets nothing be known that the store does not have yet. */
public abstract class RegistrarSbb extends BaseSbb {
    /** No request comes from these addresses, so the limiter can count all registrations under them. */
    private static final InetAddress BEGINNING = new InetSocketAddress(0).getAddress();

    private static final InetAddress ANSWERING = new InetSocketAddress("255.255.255.255", 0).getAddress();

    private CxProvider cx;
    private CxActivityContextInterfaceFactory exchanges;
    private StoreActivityContextInterfaceFactory commits;

    public abstract RegistrationState getRegistration();

    public abstract void setRegistration(RegistrationState registration);

    /** The verdict that waits for the store. */
    public abstract @Nullable Verdict getHeld();

    public abstract void setHeld(@Nullable Verdict verdict);

    /** Whether the request waits for what other nodes have stored. */
    public abstract boolean getCatchingUp();

    public abstract void setCatchingUp(boolean catchingUp);

    public abstract ChildRelation getAnnouncers();

    @Override
    @Initializer
    public void setSbbContext(SbbContext context) {
        super.setSbbContext(context);

        cx = node().lookUp("cx/provider", CxProvider.class);
        exchanges = node().lookUp("cx/exchanges", CxActivityContextInterfaceFactory.class);
        commits = node().lookUp("store/commits", StoreActivityContextInterfaceFactory.class);
    }

    public void register(Received<SipRequest> request, ActivityContextInterface transaction) {
        Registrar registrar = Registrar.of(node());
        Register register = new Register(request, registrar.topology());
        RegistrationProcedure registration = new RegistrationProcedure(register);
        transaction.attach(self());
        int limit = registrar.policy().registersPerSecond();
        // Answers to challenges are counted apart, or in a storm hardly any handset would get both its requests in.
        InetAddress counter = registrar.challenges().quotedBy(register).isPresent() ? ANSWERING : BEGINNING;
        // 5.4.1.1: an emergency registration is never the one that has to wait.
        if (!register.isEmergency() && !node().sip().admits(counter, limit)) {
            SipResponse refusal =
                    request.message().response(Status.SERVICE_UNAVAILABLE).with(RETRY_AFTER, 5);
            carryOut(registration, Verdict.refusal(refusal, "more than " + limit + " REGISTERs a second"));
        } else if (!register.isEmergency()
                && !node().store().hasRoom()
                && registrar.bindings().ofUser(register.privateIdentity()).isEmpty()) {
            carryOut(registration, Verdict.refusal(StoreWait.noRoom(request.message()), "the store is full"));
        } else if (node().store().isShared()) {
            // Another node may just have made the challenge, or have spent its count or a sequence number.
            setRegistration(registration.state());
            setCatchingUp(true);
            awaitStore();
        } else {
            carryOut(registration, registration.begin(registrar));
        }
    }

    public void onHssAnswer(HssAnswer answer, ActivityContextInterface aci) {
        Optional<HssRequest> request =
                ((CxExchange) aci.getActivity()).request().filter(any -> hasFallback());
        proceed(request.isPresent() ? HssAccess.orFromTable(answer, request.get(), Registrar.of(node())) : answer);
    }

    private boolean hasFallback() {
        return node().config().settings().core().cxFallback();
    }

    private void proceed(HssAnswer answer) {
        RegistrationProcedure registration = new RegistrationProcedure(getRegistration());
        carryOut(registration, registration.after(answer, Registrar.of(node())));
    }

    private void carryOut(RegistrationProcedure registration, RegistrationStep step) {
        setRegistration(registration.state());
        SbbLocalObject self = self();
        step.carryOut(new HssAccess(
                registration.register(),
                cx,
                Registrar.of(node()),
                exchange -> exchanges.getActivityContextInterface(exchange).attach(self),
                this::proceed,
                this::conclude));
    }

    private void conclude(Verdict verdict) {
        boolean challenges = verdict.response().is(Status.UNAUTHORIZED);
        if (verdict.response().isSuccess()
                || spendsOwnVector(verdict)
                || (challenges && node().store().isShared())) {
            setHeld(verdict);
            awaitStore();
        } else {
            respond(verdict);
        }
    }

    private boolean spendsOwnVector(Verdict verdict) {
        return verdict.spendsVector()
                && (!cx.hasHss()
                        || (hasFallback()
                                && node().snapshot()
                                        .rows(Subscriber.TABLE)
                                        .find(getRegistration().register.privateIdentity())
                                        .isPresent()));
    }

    private void awaitStore() {
        commits.getActivityContextInterface(node().store().commit()).attach(self());
        wakeIn(StoreWait.millis(getRegistration().register.isEmergency()));
    }

    public void onCommitted(Committed event, ActivityContextInterface aci) {
        release(event.isDurable());
    }

    @Override
    protected void woken() {
        release(false);
    }

    private void release(boolean durable) {
        RegistrationProcedure registration = new RegistrationProcedure(getRegistration());
        Verdict held = getHeld();
        setHeld(null);
        stopClock();
        // A commit that was given up must not end the wait for the next.
        leaveActivities(Commit.class);
        if (getCatchingUp()) {
            setCatchingUp(false);
            carryOut(registration, registration.begin(Registrar.of(node())));
        } else if (held != null
                && spendsOwnVector(held)
                && !durable
                && !registration.register().isEmergency()) {
            // After a crash the number would be used again. That costs a resynchronisation, which an emergency is
            // worth.
            respond(Verdict.refusal(
                    registration.register(), Status.SERVER_INTERNAL_ERROR, "the store cannot keep a sequence number"));
        } else if (held != null) {
            respond(held);
        }
    }

    @Override
    protected void recover(Object event, ActivityContextInterface aci) {
        respond(Verdict.refusal(
                getRegistration().register, Status.SERVER_INTERNAL_ERROR, "an event handler has failed"));
    }

    private void respond(Verdict verdict) {
        Register register = getRegistration().register;
        String line = "REGISTER of " + register.privateIdentity() + " at the S-CSCF: "
                + verdict.response().status() + ", " + verdict.reason();
        if (register.isEmergency()) {
            node().log("Emergency " + line);
        } else {
            node().logDetail(line);
        }
        leaveAllActivities();
        node().sip().respond(register.received(), verdict.response());
        if (!verdict.changes().isEmpty()) {
            create(getAnnouncers(), AnnouncerSbbLocal.class).announce(verdict.changes(), register.request());
        }
    }
}
