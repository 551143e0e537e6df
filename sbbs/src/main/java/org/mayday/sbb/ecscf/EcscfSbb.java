package org.mayday.sbb.ecscf;

import java.util.Optional;
import javax.slee.ActivityContextInterface;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.EmergencyTarget;
import org.mayday.sbb.RoleSbb;
import org.mayday.sbb.RoleSbbLocal;
import org.mayday.sbb.Topology;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.dialog.Direction;
import org.mayday.sbb.dialog.Returning;
import org.mayday.sbb.proxy.ProxySbbLocal;
import org.mayday.sbb.proxy.Report;

/** The E-CSCF (TS 24.229 5.11): the root SBB of its own service, and a child of the node's P-CSCF. */
public abstract class EcscfSbb extends RoleSbb {
    /** The initial request, until it has its final response. */
    public abstract @Nullable EmergencyCall getCall();

    public abstract void setCall(@Nullable EmergencyCall call);

    public abstract @Nullable DialogRules getRules();

    public abstract void setRules(@Nullable DialogRules rules);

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
            route(received, emergency, accept(received, emergency, aci), (RoleSbbLocal) self(), "from a trusted peer");
        }
    }

    public void route(
            Received<SipRequest> request, Dialog dialog, ProxySbbLocal proxy, RoleSbbLocal owner, String caller) {
        Topology topology = node().topology();
        EmergencyCall call = new EmergencyCall(request, dialog, caller, topology.snapshot());
        setRules(call.rules());
        carryOut(call, call.begin(topology), proxy);
    }

    @Override
    public Optional<Report> consider(ProxySbbLocal proxy, Report report) {
        EmergencyCall call = getCall();
        if (call == null) {
            return Optional.of(report);
        }
        Step step = call.after(report, node().topology());
        if (step.kind() != Step.Kind.RESPOND) {
            carryOut(call, step, proxy);
            return Optional.empty();
        }
        if (report.isFinal()) {
            setCall(null);
            conclude(call, report);
        }
        return Optional.of(report);
    }

    private void carryOut(EmergencyCall call, Step step, ProxySbbLocal proxy) {
        setCall(call);
        if (step.kind() == Step.Kind.SEARCH) {
            proxy.forward(step.search());
        } else if (step.kind() == Step.Kind.REFUSE) {
            proxy.abort(step.status(), step.reason());
        }
    }

    private void conclude(EmergencyCall call, Report report) {
        log(call.describe(report));
        call.routeName().ifPresent(route -> {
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
        logDetail("Emergency call ended: " + cause);
    }

    private DialogRules rules() {
        DialogRules rules = getRules();
        return rules == null ? new DialogRules() : rules;
    }
}
