package org.mayday.sbb.pcscf;

import static org.mayday.ims.sip.HeaderName.P_CALLED_PARTY_ID;
import static org.mayday.ims.sip.HeaderName.RETRY_AFTER;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javax.slee.ActivityContextInterface;
import javax.slee.ChildRelation;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Status;
import org.mayday.profiles.model.EmergencyTarget;
import org.mayday.profiles.model.Snapshot;
import org.mayday.ra.records.type.CallLog;
import org.mayday.ra.records.type.CallRecord;
import org.mayday.sbb.RoleSbb;
import org.mayday.sbb.Topology;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.dialog.Direction;
import org.mayday.sbb.dialog.Returning;
import org.mayday.sbb.ecscf.EcscfSbbLocal;
import org.mayday.sbb.probe.ProbeSbbLocal;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.Failover;
import org.mayday.sbb.proxy.ProxySbbLocal;
import org.mayday.sbb.proxy.Report;
import org.mayday.sbb.proxy.Search;

/** The P-CSCF (TS 24.229 5.2): the handset's first hop. */
public abstract class PcscfSbb extends RoleSbb {
    private static final String ECSCFS = "the E-CSCFs";

    /** The emergency request, until it has its final response. */
    public abstract @Nullable EmergencyRequest getEmergency();

    public abstract void setEmergency(@Nullable EmergencyRequest request);

    public abstract @Nullable TerminatingRequest getTerminating();

    public abstract void setTerminating(@Nullable TerminatingRequest request);

    /** The name under which this role keeps the call's record, if the node's own E-CSCF does not. */
    public abstract @Nullable String getRecorded();

    public abstract void setRecorded(@Nullable String dialog);

    /** The proxy of the initial request. */
    public abstract ProxySbbLocal getProxy();

    public abstract void setProxy(ProxySbbLocal proxy);

    public abstract ChildRelation getRegistrations();

    public abstract ChildRelation getRx();

    public abstract ChildRelation getEcscf();

    public abstract ChildRelation getProbes();

    @Override
    protected void serviceStarted() {
        create(getProbes(), ProbeSbbLocal.class).start(role());
    }

    @Override
    protected Role role() {
        return Role.PCSCF;
    }

    @Override
    protected void initialRequest(Received<SipRequest> received, Dialog begun, ActivityContextInterface aci) {
        SipRequest request = received.message();
        if (request.is("REGISTER")) {
            create(getRegistrations(), RegistrationSbbLocal.class).register(received, begun, aci);
            return;
        }
        Snapshot snapshot = node().snapshot();
        Optional<EmergencyTarget> target = EmergencyTarget.of(request.uri(), snapshot);
        Optional<String> flowToken = TerminatingRequest.flowTokenOf(received, node().signer());
        Optional<Association> called = flowToken.flatMap(token -> Association.ofFlowToken(token, node().signer()));
        Association handset = called.orElseGet(() -> Association.of(received));
        Dialog dialog = handset.isProtected() ? begun.with(Dialog.Trait.PROTECTED) : begun;
        Registrations registrations = shelf().of(handset);
        if (flowToken.isPresent() && called.isPresent()) {
            terminate(received, registrations, Association.isEmergencyFlowToken(flowToken.get()), dialog, aci);
            return;
        }

        if (target.isPresent()) {
            emergency(new EmergencyRequest(received, target.get(), registrations, dialog), snapshot, aci);
            return;
        }
        Outcome outcome = OriginatingRequest.decide(request, registrations, dialog, node().topology());
        if (outcome.action() == Outcome.Action.RESPOND) {
            logDetail("Refused " + request.startLine() + " from " + received.flow() + ": " + outcome.reason());
            node().sip().respond(received, outcome.response());
        } else {
            Failover failover = Failover.whenUnavailable(snapshot.pcscf().hopWaitMillis());
            accept(received, dialog, aci).forward(Search.among(outcome.candidates(), failover));
        }
    }

    private void terminate(
            Received<SipRequest> received,
            Registrations called,
            boolean emergency,
            Dialog dialog,
            ActivityContextInterface aci) {
        Optional<Registration> registration =
                called.find(emergency, received.message().addresses(P_CALLED_PARTY_ID));
        if (!registration.isPresent()) {
            refuse(received, Status.FLOW_FAILED, "the registration of this flow has ended");
            return;
        }
        setTerminating(new TerminatingRequest(received.message(), registration.get()));
        Candidate handset = TerminatingRequest.candidate(received.message(), registration.get(), dialog);
        accept(received, handset.dialog(), aci).forward(Search.only(handset, Direction.TO_CALLEE));
    }

    private void emergency(EmergencyRequest request, Snapshot snapshot, ActivityContextInterface aci) {
        Received<SipRequest> received = request.received();
        int limit = snapshot.pcscf().callsPerSecondPerAddress();
        if (!node().sip().admits(received.source(), limit)) {
            node().records().callLog().limited(request.service());
            SipResponse refusal =
                    received.message().response(Status.SERVICE_UNAVAILABLE).with(RETRY_AFTER, 1);
            node().sip().respond(received, refusal.because("more than " + limit + " calls a second from this address"));
            return;
        }
        Outcome outcome = request.admit(snapshot, node().signer());
        if (outcome.action() == Outcome.Action.RESPOND) {
            recordEnded(
                    request,
                    "The P-CSCF answered, as " + outcome.reason() + ".",
                    record -> record.responded(outcome.response().status(), Collections.emptyList()));
            node().sip().respond(received, outcome.response());
            return;
        }
        setEmergency(request);
        setProxy(accept(received, request.dialog(), aci));
        RxQuery query = request.rxQuery(snapshot.pcscf());
        create(getRx(), RxSbbLocal.class)
                .ask((RxClient) self(), query, snapshot.pcscf().rxWaitMillis());
    }

    public void pcrfAnswered(PcrfAnswer answer) {
        EmergencyRequest emergency = getEmergency();
        if (emergency == null) {
            return;
        }
        Topology topology = node().topology();
        SipRequest request = emergency.forEcscf(answer, topology.snapshot());
        showPcrf(request, true);
        List<Candidate> candidates = emergency.candidates(request, topology);
        if (candidates.isEmpty() && topology.runs(Role.ECSCF)) {
            Received<SipRequest> received = emergency.received().with(request);
            ecscf().route(received, emergency.dialog(), getProxy(), emergency.arrival(answer));

        } else {
            String name = emergency.dialog().name();
            setRecorded(name);
            CallLog calls = node().records().callLog();
            calls.arrived(name, emergency.record(answer, topology.snapshot(), "The next hop chooses the PSAP."), false);
            calls.mayComeBack(name);
            int hopWait = topology.snapshot().pcscf().hopWaitMillis();
            getProxy().forward(Search.among(candidates, Failover.whenUnavailable(hopWait)));
        }
    }

    /** 5.2.8.1: the handset is out of reach, so only the far end is told. */
    public void bearerLost(String cause) {
        release(Status.SERVICE_UNAVAILABLE, cause, false);
    }

    @Override
    public Optional<Report> consider(ProxySbbLocal proxy, Report report) {
        EmergencyRequest emergency = getEmergency();
        TerminatingRequest terminating = getTerminating();
        if (terminating != null && report.kind() == Report.Kind.EXHAUSTED) {
            return Optional.of(report.with(terminating.unreachable(report.response())));
        }
        if (emergency == null) {
            return Optional.of(report);
        }
        boolean ownEcscf = !getEcscf().isEmpty();
        Optional<Report> outcome = ownEcscf ? ecscf().consider(proxy, report) : Optional.of(report);
        String recorded = getRecorded();
        if (recorded != null) {
            updateRecord(recorded, report::applyTo);
        }
        if (!outcome.filter(Report::isFinal).isPresent()) {
            return outcome;
        }
        setEmergency(null);
        if (recorded != null) {
            noteEcscfs(report);
        } else if (!ownEcscf) {
            recordEnded(emergency, "It ended while the PCRF was being asked.", report::applyTo);
        }
        return outcome.map(last -> last.response().isSuccess()
                ? last
                : last.with(emergency.afterFailure(last, node().snapshot().pcscf(), node().signer())));
    }

    /** For a request that ends before it is passed on. */
    private void recordEnded(EmergencyRequest request, String reason, UnaryOperator<CallRecord> end) {
        CallRecord record = request.record(PcrfAnswer.none("without the PCRF's word"), node().snapshot(), reason);
        log(node().records().callLog().conclude(end.apply(record)).describe());
    }

    private void noteEcscfs(Report report) {
        if (report.kind() == Report.Kind.EXHAUSTED) {
            node().sip().health().noneAnswered(ECSCFS, report.describeAttempts());
        } else if (report.kind() == Report.Kind.RESPONSE) {
            node().sip().health().oneAnswered(ECSCFS);
        }
    }

    @Override
    public SipRequest passRequest(SipRequest request, Dialog dialog, Direction direction) {
        boolean withEcscf = dialog.has(Dialog.Trait.ECSCF);
        if (dialog.leadsToHandset(direction)) {
            showPcrf(request, false);
            return TrustBoundary.toHandset(withEcscf ? ecscf().passRequest(request, dialog, direction) : request);
        }
        showPcrf(request, true);
        SipRequest cleaned = TrustBoundary.fromHandset(request);
        if (dialog.has(Dialog.Trait.EMERGENCY)) {
            cleaned = EmergencyPriority.mark(cleaned, node().snapshot().pcscf());
        }
        return withEcscf ? ecscf().passRequest(cleaned, dialog, direction) : cleaned;
    }

    @Override
    public SipResponse passResponse(Returning returning) {
        boolean withEcscf = returning.dialog().has(Dialog.Trait.ECSCF);
        boolean fromHandset = returning.dialog().leadsToHandset(returning.direction());
        showPcrf(returning.response(), fromHandset);
        if (!fromHandset) {
            SipResponse response = withEcscf ? ecscf().passResponse(returning) : returning.response();
            return TrustBoundary.toHandset(response, node().snapshot().pcscf());
        }
        SipResponse cleaned = TrustBoundary.fromHandset(returning.response());
        TerminatingRequest terminating = getTerminating();
        if (terminating != null) {
            return terminating.answer(cleaned, node().snapshot().network());
        }
        return withEcscf ? ecscf().passResponse(returning.with(cleaned)) : cleaned;
    }

    /** The NOTIFYs of the P-CSCF's own subscriptions. */
    @Override
    protected boolean ownDialogRequest(Received<SipRequest> received) {
        SipRequest notify = received.message();
        Optional<Association> association = SipUri.parse(notify.uri())
                .filter(uri -> notify.is("NOTIFY"))
                .flatMap(uri -> Association.ofFlowToken(uri.user(), node().signer()));
        Predicate<Registration> subscribed =
                each -> each.subscription().callId().equals(notify.callId());
        if (!association.isPresent()
                || !shelf().of(association.get()).find(subscribed).isPresent()) {
            return false;
        }
        RegEventNotification notification = new RegEventNotification(notify);
        long now = System.currentTimeMillis();
        shelf().change(
                        association.get(),
                        all -> all.changeSubscribed(notify.callId(), each -> notification.applyTo(each, now)));
        node().sip().respond(received, notify.response(Status.OK));
        return true;
    }

    @Override
    public void callEnded(String cause) {
        for (RxSbbLocal rx : children(getRx(), RxSbbLocal.class)) {
            rx.close();
        }
        for (EcscfSbbLocal ecscf : children(getEcscf(), EcscfSbbLocal.class)) {
            ecscf.callEnded(cause);
        }
        closeRecord(cause);
    }

    @Override
    public void sbbRemove() {
        Optional.ofNullable(getRecorded()).ifPresent(node().records().callLog()::forget);
        super.sbbRemove();
    }

    private void closeRecord(String cause) {
        String recorded = getRecorded();
        if (recorded != null) {
            setRecorded(null);
            node().records().callLog().ended(recorded, cause);
        }
    }

    private void showPcrf(SipMessage<?> message, boolean fromHandset) {
        if (message.hasBody() || message.is("INVITE")) {
            for (RxSbbLocal rx : children(getRx(), RxSbbLocal.class)) {
                rx.observe(message, fromHandset);
            }
        }
    }

    /** The node's own E-CSCF, which shares this entity's transaction. */
    private EcscfSbbLocal ecscf() {
        List<EcscfSbbLocal> existing = children(getEcscf(), EcscfSbbLocal.class);
        return existing.isEmpty() ? create(getEcscf(), EcscfSbbLocal.class) : existing.get(0);
    }

    private RegistrationShelf shelf() {
        return new RegistrationShelf(node().store());
    }
}
