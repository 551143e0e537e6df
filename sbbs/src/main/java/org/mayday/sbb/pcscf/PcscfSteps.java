package org.mayday.sbb.pcscf;

import static org.mayday.sbb.dialog.Dialog.Trait.CALLBACK;
import static org.mayday.sbb.dialog.Dialog.Trait.ECSCF;
import static org.mayday.sbb.dialog.Dialog.Trait.EMERGENCY;
import static org.mayday.sbb.dialog.Dialog.Trait.TERMINATING;
import static org.mayday.sbb.pipeline.Pipeline.optional;
import static org.mayday.sbb.pipeline.Pipeline.required;
import static org.mayday.sbb.pipeline.Pipeline.when;

import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.sbb.NodeResources;
import org.mayday.sbb.callback.RefuseOtherCalls;
import org.mayday.sbb.callback.RememberCaller;
import org.mayday.sbb.callback.ReportAbsentCaller;
import org.mayday.sbb.ecscf.EcscfSteps;
import org.mayday.sbb.ecscf.RefuseLoop;
import org.mayday.sbb.pcscf.emergency.AddressToService;
import org.mayday.sbb.pcscf.emergency.AdmitCaller;
import org.mayday.sbb.pcscf.emergency.AskPcrf;
import org.mayday.sbb.pcscf.emergency.AssertPcrfIdentity;
import org.mayday.sbb.pcscf.emergency.AssertRegisteredIdentity;
import org.mayday.sbb.pcscf.emergency.CorrectNrNetworkCode;
import org.mayday.sbb.pcscf.emergency.ForwardToEcscf;
import org.mayday.sbb.pcscf.emergency.LimitCallRate;
import org.mayday.sbb.pcscf.emergency.MarkPriority;
import org.mayday.sbb.pcscf.emergency.OfferAlternativeService;
import org.mayday.sbb.pcscf.emergency.RedirectFromForeignCell;
import org.mayday.sbb.pcscf.emergency.ResolveDialledNumber;
import org.mayday.sbb.pcscf.handset.RegistrationStore;
import org.mayday.sbb.pcscf.policy.AuthoriseMedia;
import org.mayday.sbb.pcscf.policy.EndPolicySession;
import org.mayday.sbb.pcscf.policy.EndStoredPolicySession;
import org.mayday.sbb.pcscf.policy.PolicySession;
import org.mayday.sbb.pcscf.security.HideNetworkHeaders;
import org.mayday.sbb.pcscf.security.MarkProtectedAccess;
import org.mayday.sbb.pcscf.security.PrepareResponseForHandset;
import org.mayday.sbb.pcscf.security.RemoveNetworkHeaders;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Pipeline;
import org.mayday.sbb.pipeline.RoleSteps;
import org.mayday.sbb.steps.RecogniseService;
import org.mayday.sbb.steps.ReportUnanswered;

/** TS 24.229 5.2.6 and 5.2.10: what the P-CSCF does. The node's own E-CSCF continues in the same transaction. */
public final class PcscfSteps implements RoleSteps {
    private final NodeResources node;
    private final RegistrationStore registrations;
    private final PolicySession pcrf;
    private final EcscfSteps ecscf;

    public PcscfSteps(NodeResources node, PolicySession pcrf, EcscfSteps ecscf) {
        this.node = node;
        this.pcrf = pcrf;
        this.ecscf = ecscf;
        registrations = new RegistrationStore(node.store());
    }

    @Override
    public Pipeline<SipRequest> initialRequest() {
        return Pipeline.of(
                optional(new ForwardToHandset(registrations, node.signer())),
                ecscf.callback(),
                optional(new MarkProtectedAccess()),
                required(new RecogniseService()),
                when(EMERGENCY, emergencyRequest()),
                required(new RefuseOtherCalls(node)),
                required(new OriginatingRequest(registrations)));
    }

    private Pipeline<SipRequest> emergencyRequest() {
        return Pipeline.of(
                optional(new RefuseLoop()),
                optional(new LimitCallRate(node.sip(), node.records().callLog())),
                required(new RemoveNetworkHeaders<SipRequest>()),
                optional(new AssertRegisteredIdentity(registrations)),
                optional(new ResolveDialledNumber()),
                optional(new AdmitCaller(node.signer())),
                required(new AddressToService()),
                optional(new MarkPriority()),
                optional(new AskPcrf(pcrf)),
                optional(new AssertPcrfIdentity()),
                optional(new ResolveDialledNumber()),
                optional(new CorrectNrNetworkCode()),
                optional(new RedirectFromForeignCell(node.signer())),
                optional(new AuthoriseMedia<SipRequest>(pcrf)),
                optional(new RememberCaller(node.store())),
                required(new ForwardToEcscf()),
                ecscf.emergencyRequest());
    }

    @Override
    public Pipeline<SipRequest> branch() {
        return ecscf.branch();
    }

    @Override
    public Pipeline<SipRequest> repeatedRequest() {
        return ecscf.repeatedRequest();
    }

    @Override
    public Pipeline<SipRequest> redirectedRequest() {
        return ecscf.redirectedRequest();
    }

    @Override
    public Pipeline<String> cellReport() {
        return ecscf.cellReport();
    }

    @Override
    public Pipeline<SipRequest> requestInDialog() {
        return Pipeline.of(
                when(Call::comesFromHandset, fromHandset(), when(EMERGENCY, optional(new MarkPriority()))),
                when(EMERGENCY, optional(new EndStoredPolicySession(pcrf))),
                when(call -> call.has(ECSCF) || call.has(CALLBACK), ecscf.requestInDialog()),
                when(
                        Call::goesToHandset,
                        optional(new AuthoriseMedia<SipRequest>(pcrf)),
                        optional(new HideNetworkHeaders())));
    }

    @Override
    public Pipeline<SipResponse> response() {
        return Pipeline.of(
                optional(new ReportUnanswered(node.sip().health())),
                optional(new OfferAlternativeService(node.signer())),
                when(CALLBACK, optional(new ReportAbsentCaller())),
                when(Call::comesFromHandset, fromHandset(), when(TERMINATING, optional(new AssertCalledIdentity()))),
                when(ECSCF, ecscf.emergencyResponse()),
                when(CALLBACK, ecscf.relayedResponse()),
                when(
                        Call::goesToHandset,
                        optional(new AuthoriseMedia<SipResponse>(pcrf)),
                        optional(new PrepareResponseForHandset())));
    }

    @Override
    public Pipeline<String> end() {
        return Pipeline.of(optional(new EndPolicySession(pcrf)), ecscf.end());
    }

    private <M extends SipMessage<M>> Pipeline<M> fromHandset() {
        return Pipeline.of(required(new RemoveNetworkHeaders<M>()), optional(new AuthoriseMedia<M>(pcrf)));
    }
}
