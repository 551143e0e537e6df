package org.mayday.sbb.ecscf;

import static org.mayday.sbb.dialog.Dialog.Trait.CALLBACK;
import static org.mayday.sbb.dialog.Dialog.Trait.PHONE;
import static org.mayday.sbb.dialog.Dialog.Trait.PRIVATE;
import static org.mayday.sbb.pipeline.Pipeline.optional;
import static org.mayday.sbb.pipeline.Pipeline.required;
import static org.mayday.sbb.pipeline.Pipeline.when;

import java.util.function.Predicate;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.NodeResources;
import org.mayday.sbb.callback.ForwardCallback;
import org.mayday.sbb.callback.RelayCallback;
import org.mayday.sbb.callback.RememberCaller;
import org.mayday.sbb.callback.ReportAbsentCaller;
import org.mayday.sbb.ecscf.conveyance.AddAdditionalData;
import org.mayday.sbb.ecscf.conveyance.AddLocation;
import org.mayday.sbb.ecscf.conveyance.ExpireLocation;
import org.mayday.sbb.ecscf.conveyance.FollowLocation;
import org.mayday.sbb.ecscf.conveyance.FollowReportedCell;
import org.mayday.sbb.ecscf.conveyance.LocationReferences;
import org.mayday.sbb.ecscf.conveyance.WithdrawLocation;
import org.mayday.sbb.ecscf.events.DialogNotifier;
import org.mayday.sbb.ecscf.events.ReportDialog;
import org.mayday.sbb.ecscf.events.ReportDialogEnd;
import org.mayday.sbb.ecscf.location.AddReferenceLocation;
import org.mayday.sbb.ecscf.location.DereferenceLocation;
import org.mayday.sbb.ecscf.location.FindPlace;
import org.mayday.sbb.ecscf.location.LocationLookups;
import org.mayday.sbb.ecscf.location.ReadLocation;
import org.mayday.sbb.ecscf.media.DeleteRelaySessions;
import org.mayday.sbb.ecscf.media.DeleteSessionOfToken;
import org.mayday.sbb.ecscf.media.KeepAnsweredSession;
import org.mayday.sbb.ecscf.media.OpenRelaySession;
import org.mayday.sbb.ecscf.media.RelayAccess;
import org.mayday.sbb.ecscf.media.RelayRequestSdp;
import org.mayday.sbb.ecscf.media.RelayResponseSdp;
import org.mayday.sbb.ecscf.phone.ShowCallerToPhone;
import org.mayday.sbb.ecscf.phone.SimplifyForPhone;
import org.mayday.sbb.ecscf.psap.AddRegulatoryIdentity;
import org.mayday.sbb.ecscf.psap.AnchorAtEatf;
import org.mayday.sbb.ecscf.psap.AskLost;
import org.mayday.sbb.ecscf.psap.AskLrf;
import org.mayday.sbb.ecscf.psap.ChoosePsap;
import org.mayday.sbb.ecscf.psap.FollowRedirection;
import org.mayday.sbb.ecscf.psap.TryPsaps;
import org.mayday.sbb.ecscf.trunk.AnswerChallenge;
import org.mayday.sbb.ecscf.trunk.NumberForTrunk;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Pipeline;
import org.mayday.sbb.pipeline.RoleSteps;
import org.mayday.sbb.steps.RecogniseService;
import org.mayday.sbb.steps.RefuseUntrustedPeer;
import org.mayday.sbb.steps.ReportUnanswered;

/** TS 24.229 5.11.2: what the E-CSCF does. The node's P-CSCF has these lists inside its own. */
public final class EcscfSteps implements RoleSteps {
    private final NodeResources node;
    private final LocationLookups lookups;
    private final RelayAccess relay;
    private final LocationReferences references;
    private final DialogNotifier notifier;

    public EcscfSteps(NodeResources node, LocationLookups lookups, RelayAccess relay) {
        this.relay = relay;
        this.node = node;
        this.lookups = lookups;
        references = new LocationReferences(
                node.store(), node.config().settings().held().url());
        notifier = new DialogNotifier(node);
    }

    @Override
    public Pipeline<SipRequest> initialRequest() {
        return Pipeline.of(
                callback(),
                required(new RefuseUntrustedPeer()),
                required(new RecogniseService()),
                required(new RefuseOrdinaryRequest()),
                optional(new RefuseLoop()),
                emergencyRequest());
    }

    /** A callback goes no further than these. */
    public Pipeline<SipRequest> callback() {
        return Pipeline.of(optional(new RelayCallback(node, relay)), optional(new ForwardCallback(node)));
    }

    /** Whichever source of a location or a PSAP fails, the next is asked with what is known. */
    public Pipeline<SipRequest> emergencyRequest() {
        return Pipeline.of(
                required(new TakeEmergencyRequest()),
                optional(new RequestSessionTimer()),
                optional(new AddReferenceLocation(node.store())),
                optional(new ReadLocation()),
                optional(new AnchorAtEatf()),
                optional(new DereferenceLocation(lookups)),
                optional(new FindPlace()),
                optional(new ReportDialog<SipRequest>(notifier)),
                optional(new AskLrf()),
                optional(new AskLost(lookups)),
                optional(new ChoosePsap()),
                required(new TryPsaps(node.store())));
    }

    @Override
    public Pipeline<SipRequest> branch() {
        return Pipeline.of(
                optional(new AddRegulatoryIdentity()),
                optional(new RememberCaller(node.store())),
                when(PRIVATE, required(new CallerPrivacy<SipRequest>())),
                optional(new OpenRelaySession(relay)),
                when(PHONE, optional(new ShowCallerToPhone()), optional(new SimplifyForPhone<SipRequest>())),
                when(
                        call -> !call.has(PRIVATE),
                        optional(new AddLocation(references)),
                        optional(new AddAdditionalData())),
                required(new AddChargingVector()));
    }

    @Override
    public Pipeline<SipRequest> repeatedRequest() {
        return Pipeline.of(
                when(
                        after(Status.UNAUTHORIZED).or(after(Status.PROXY_AUTHENTICATION_REQUIRED)),
                        required(new AnswerChallenge(node.sip().health()))),
                when(after(Status.SESSION_INTERVAL_TOO_SMALL), required(new RaiseSessionInterval())),
                when(after(Status.BAD_LOCATION_INFORMATION), required(new WithdrawLocation())));
    }

    private static Predicate<Call<SipRequest>> after(Status refusal) {
        return call -> call.get(SipResponse.class).is(refusal);
    }

    @Override
    public Pipeline<SipRequest> redirectedRequest() {
        return required(new FollowRedirection(node.store()));
    }

    @Override
    public Pipeline<String> cellReport() {
        return optional(new FollowReportedCell(references));
    }

    @Override
    public Pipeline<SipRequest> requestInDialog() {
        return Pipeline.of(
                optional(new RequestSessionTimer()),
                optional(new KeepChargingInside<SipRequest>()),
                optional(new RelayRequestSdp(relay)),
                optional(new DeleteSessionOfToken(relay)),
                optional(new FollowLocation(references)),
                optional(new ReportDialog<SipRequest>(notifier)),
                when(Call::goesToPsap, EcscfSteps.<SipRequest>towardsPsap()),
                when(Call::goesToPsap, required(new NumberForTrunk())));
    }

    @Override
    public Pipeline<SipResponse> response() {
        return Pipeline.of(
                optional(new ReportUnanswered(node.sip().health())),
                when(CALLBACK, optional(new ReportAbsentCaller())),
                emergencyResponse());
    }

    public Pipeline<SipResponse> emergencyResponse() {
        return Pipeline.of(
                optional(new CompleteSessionTimer()),
                relayedResponse(),
                optional(new ReportDialog<SipResponse>(notifier)),
                when(
                        Call::goesToPsap,
                        optional(new KeepChargingInside<SipResponse>()),
                        EcscfSteps.<SipResponse>towardsPsap()),
                when(
                        call -> !call.goesToPsap() && !call.has(CALLBACK),
                        optional(new AssertAnswerNumber()),
                        optional(new ReturnChargingVector())));
    }

    public Pipeline<SipResponse> relayedResponse() {
        return Pipeline.of(optional(new RelayResponseSdp(relay)), optional(new KeepAnsweredSession(relay)));
    }

    @Override
    public Pipeline<String> end() {
        return Pipeline.of(
                optional(new DeleteRelaySessions(relay)),
                optional(new ExpireLocation(references)),
                optional(new ReportDialogEnd(notifier)));
    }

    private static <M extends SipMessage<M>> Pipeline<M> towardsPsap() {
        return Pipeline.of(
                when(PRIVATE, required(new CallerPrivacy<M>())), when(PHONE, optional(new SimplifyForPhone<M>())));
    }
}
