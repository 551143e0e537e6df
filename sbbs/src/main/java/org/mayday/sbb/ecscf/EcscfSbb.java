package org.mayday.sbb.ecscf;

import java.util.Optional;
import javax.slee.ActivityContextInterface;
import javax.slee.ChildRelation;
import javax.slee.SbbContext;
import javax.slee.SbbLocalObject;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Initializer;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.profiles.model.EmergencyTarget;
import org.mayday.ra.location.type.HeldAnswer;
import org.mayday.ra.location.type.LocationActivityContextInterfaceFactory;
import org.mayday.ra.location.type.LocationService;
import org.mayday.ra.location.type.LostAnswer;
import org.mayday.ra.records.type.Arrival;
import org.mayday.ra.records.type.CallLog;
import org.mayday.ra.records.type.CallRecord;
import org.mayday.sbb.RoleSbb;
import org.mayday.sbb.Topology;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.dialog.Direction;
import org.mayday.sbb.dialog.Returning;
import org.mayday.sbb.probe.ProbeSbbLocal;
import org.mayday.sbb.proxy.ProxySbbLocal;
import org.mayday.sbb.proxy.Report;
import org.mayday.sbb.scscf.ReferenceLocation;

/** The E-CSCF (TS 24.229 5.11): the root SBB of its own service, and a child of the node's P-CSCF. */
public abstract class EcscfSbb extends RoleSbb {
    private LocationService locations;
    private LocationActivityContextInterfaceFactory lookups;

    /** The initial request, until it has its final response. */
    public abstract @Nullable EmergencyCall getCall();

    public abstract void setCall(@Nullable EmergencyCall call);

    public abstract @Nullable DialogRules getRules();

    public abstract void setRules(@Nullable DialogRules rules);

    /** The proxy of the initial request, which may be the P-CSCF's. */
    public abstract ProxySbbLocal getProxy();

    public abstract void setProxy(ProxySbbLocal proxy);

    /** The name under which the call is listed for the operator, while it is. */
    public abstract @Nullable String getListed();

    public abstract void setListed(@Nullable String dialog);

    public abstract ChildRelation getProbes();

    @Override
    @Initializer
    public void setSbbContext(SbbContext context) {
        super.setSbbContext(context);
        locations = node().lookUp("location/provider", LocationService.class);
        lookups = node().lookUp("location/lookups", LocationActivityContextInterfaceFactory.class);
    }

    @Override
    protected void serviceStarted() {
        create(getProbes(), ProbeSbbLocal.class).start(role());
    }

    @Override
    protected Role role() {
        return Role.ECSCF;
    }

    @Override
    protected void initialRequest(Received<SipRequest> received, Dialog dialog, ActivityContextInterface aci) {
        Topology topology = node().topology();
        if (!topology.trusts(received)) {
            refuse(received, Status.FORBIDDEN, "the sender is not among the trusted peers");
        } else if (received.message().is("REGISTER")
                || !EmergencyTarget.of(received.message().uri(), topology.snapshot())
                        .isPresent()) {
            refuse(received, Status.FORBIDDEN, "this is no emergency request");
        } else {
            Dialog emergency = dialog.with(Dialog.Trait.EMERGENCY).with(Dialog.Trait.ECSCF);
            route(received, emergency, accept(received, emergency, aci), Arrival.now("from a trusted peer"));
        }
    }

    public void route(Received<SipRequest> request, Dialog dialog, ProxySbbLocal proxy, Arrival arrival) {
        Topology topology = node().topology();
        Received<SipRequest> located = request.with(ReferenceLocation.addTo(request.message(), node().store()));
        EmergencyCall call = new EmergencyCall(located, dialog, topology.snapshot());
        setRules(call.rules());
        setProxy(proxy);
        setListed(dialog.name());
        if (request.message().is("INVITE")) {
            node().records().liveCalls().began(dialog.name(), request.message(), true);
        }
        Step first = call.begin(topology);
        CallLog calls = node().records().callLog();
        CallRecord record = CallRecord.of(arrival, request, call.service(), call.routing());
        calls.arrived(dialog.name(), record, Eatf.hasSentBack(request.message()));
        if (call.isAtEatf()) {
            calls.mayComeBack(dialog.name());
        }
        carryOut(call, first);
    }

    public void onHeldAnswer(HeldAnswer answer, ActivityContextInterface aci) {
        EmergencyCall call = getCall();
        if (call != null) {
            carryOut(call, call.after(answer, node().topology()));
        }
    }

    public void onLostAnswer(LostAnswer answer, ActivityContextInterface aci) {
        EmergencyCall call = getCall();
        if (call != null) {
            carryOut(call, call.after(answer, node().topology()));
        }
    }

    @Override
    public Optional<Report> consider(ProxySbbLocal proxy, Report report) {
        EmergencyCall call = getCall();
        if (call == null) {
            return Optional.of(report);
        }
        Step step = call.after(report, node().topology());
        if (!step.equals(Step.RESPOND)) {
            carryOut(call, step);
            return Optional.empty();
        }
        String listed = getListed();
        if (listed != null) {
            updateRecord(listed, record -> report.applyTo(record.routed(call.routing())));
        }
        if (report.isFinal()) {
            setCall(null);
            conclude(call, report);
        }
        return Optional.of(report);
    }

    /** The state is stored first, because the proxy may report back at once. */
    private void carryOut(EmergencyCall call, Step step) {
        setCall(call);
        SbbLocalObject self = self();
        step.carryOut(new SleeMeans(
                getProxy(),
                locations,
                lookup -> lookups.getActivityContextInterface(lookup).attach(self)));
    }

    private void conclude(EmergencyCall call, Report report) {

        call.routing().route().ifPresent(route -> {
            String group = "the PSAPs of route " + route;
            if (report.kind() == Report.Kind.EXHAUSTED) {
                node().sip().health().noneAnswered(group, report.describeAttempts());
            } else if (report.response().isSuccess()) {
                node().sip().health().oneAnswered(group);
            }
        });
    }

    @Override
    public SipRequest passRequest(SipRequest request, Dialog dialog, Direction direction) {
        DialogRules rules = rules();
        SipRequest passed = rules.request(request, dialog, direction, node().snapshot());
        setRules(rules);
        return passed;
    }

    @Override
    public SipResponse passResponse(Returning returning) {
        return rules().response(returning, node().snapshot());
    }

    @Override
    public void callEnded(String cause) {
        String listed = getListed();
        if (listed != null) {
            setListed(null);
            node().records().liveCalls().ended(listed);
            node().records().callLog().ended(listed, cause);
            logDetail("Emergency call " + listed + " ended: " + cause);
        }
    }

    @Override
    public void sbbRemove() {
        String listed = getListed();
        if (listed != null) {
            node().records().liveCalls().ended(listed);
            node().records().callLog().forget(listed);
        }
        super.sbbRemove();
    }

    private DialogRules rules() {
        DialogRules rules = getRules();
        return rules == null ? new DialogRules() : rules;
    }
}
