package org.mayday.sbb.scscf;

import static org.mayday.ims.sip.HeaderName.RETRY_AFTER;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import javax.slee.ActivityContextInterface;
import javax.slee.ChildRelation;
import javax.slee.SbbContext;
import javax.slee.SbbLocalObject;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Initializer;
import org.mayday.ims.hss.HssAnswer;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ra.diameter.cx.CxActivityContextInterfaceFactory;
import org.mayday.ra.diameter.cx.CxProvider;
import org.mayday.ra.store.Committed;
import org.mayday.ra.store.StoreActivityContextInterfaceFactory;
import org.mayday.sbb.BaseSbb;

/** Carries out a {@link Registration}: it asks the HSS, and lets nothing be known that the store does not have yet. */
public abstract class RegistrarSbb extends BaseSbb {
    /** A database that hangs delays a 200 by this much, and no more. */
    private static final long STORE_WAIT_MILLIS = 400;

    /** A challenge cannot go without its sequence number being stored, so it is worth a longer wait. */
    private static final long SEQUENCE_WAIT_MILLIS = 3000;

    /** No request comes from this address, so the limiter can count all registrations under it. */
    private static final InetAddress EVERYONE = new InetSocketAddress(0).getAddress();

    private CxProvider cx;
    private CxActivityContextInterfaceFactory exchanges;
    private StoreActivityContextInterfaceFactory commits;

    public abstract Registration getRegistration();

    public abstract void setRegistration(Registration registration);

    /** The verdict that waits for the store. */
    public abstract @Nullable Verdict getHeld();

    public abstract void setHeld(@Nullable Verdict verdict);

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
        Registration registration = new Registration(register);
        transaction.attach(self());
        int limit = registrar.policy().registersPerSecond();
        // 5.4.1.1: an emergency registration is never the one that has to wait.
        if (register.isEmergency() || node().sip().admits(EVERYONE, limit)) {
            carryOut(registration, registration.begin(registrar));
        } else {
            SipResponse refusal =
                    request.message().response(Status.SERVICE_UNAVAILABLE).with(RETRY_AFTER, 5);
            carryOut(registration, Verdict.refusal(refusal, "more than " + limit + " REGISTERs a second"));
        }
    }

    public void onHssAnswer(HssAnswer answer, ActivityContextInterface aci) {
        proceed(answer);
    }

    private void proceed(HssAnswer answer) {
        Registration registration = getRegistration();
        carryOut(registration, registration.after(answer, Registrar.of(node())));
    }

    private void carryOut(Registration registration, RegistrationStep step) {
        setRegistration(registration);
        SbbLocalObject self = self();
        step.carryOut(new HssAccess(
                cx,
                Registrar.of(node()),
                exchange -> exchanges.getActivityContextInterface(exchange).attach(self),
                this::proceed,
                this::conclude));
    }

    private void conclude(Verdict verdict) {
        boolean ownVector = verdict.spendsVector() && !cx.hasHss();
        if (!ownVector && !verdict.response().isSuccess()) {
            respond(verdict);
            return;
        }
        setHeld(verdict);
        commits.getActivityContextInterface(node().store().commit()).attach(self());
        wakeIn(ownVector ? SEQUENCE_WAIT_MILLIS : STORE_WAIT_MILLIS);
    }

    public void onCommitted(Committed event, ActivityContextInterface aci) {
        release(event.isDurable());
    }

    @Override
    protected void woken() {
        release(false);
    }

    private void release(boolean durable) {
        Verdict held = getHeld();
        setHeld(null);
        if (held != null && held.spendsVector() && !durable) {
            respond(Verdict.refusal(
                    getRegistration().register(),
                    Status.SERVER_INTERNAL_ERROR,
                    "the store cannot keep a sequence number"));
        } else if (held != null) {
            respond(held);
        }
    }

    private void respond(Verdict verdict) {
        Register register = getRegistration().register();
        String line = "REGISTER of " + register.privateIdentity() + " at the S-CSCF: "
                + verdict.response().status() + ", " + verdict.reason();
        if (register.isEmergency()) {
            log("Emergency " + line);
        } else {
            logDetail(line);
        }
        leaveAllActivities();
        node().sip().respond(register.received(), verdict.response());
        if (!verdict.changes().isEmpty()) {
            create(getAnnouncers(), AnnouncerSbbLocal.class).announce(verdict.changes(), register.request());
        }
    }
}
