package org.mayday.sbb.pcscf;

import static org.mayday.ims.sip.HeaderName.P_CALLED_PARTY_ID;
import static org.mayday.ims.sip.HeaderName.ROUTE;

import java.util.Optional;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Status;
import org.mayday.ra.sip.type.Signer;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.dialog.Direction;
import org.mayday.sbb.dialog.Gruu;
import org.mayday.sbb.pcscf.handset.Association;
import org.mayday.sbb.pcscf.handset.Registration;
import org.mayday.sbb.pcscf.handset.RegistrationStore;
import org.mayday.sbb.pcscf.security.TrustBoundary;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.Search;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.2.6.4, RFC 5626 5.3: sends a request that has come along the Path of a registration to its handset. */
final class ForwardToHandset implements Step<SipRequest> {
    private final RegistrationStore registrations;
    private final Signer signer;

    ForwardToHandset(RegistrationStore registrations, Signer signer) {
        this.registrations = registrations;
        this.signer = signer;
    }

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        SipRequest request = call.message();
        String token = request.address(ROUTE)
                .flatMap(NameAddress::sipUri)
                .map(SipUri::user)
                .orElse("");
        // A handset may preload its own Path.
        Optional<Association> called =
                Association.ofFlowToken(token, signer).filter(named -> !named.equals(Association.of(call.received())));
        if (!called.isPresent()) {
            return Outcome.goOn(call);
        }
        Optional<Registration> registration = registrations
                .of(called.get())
                .find(Association.isEmergencyFlowToken(token), request.addresses(P_CALLED_PARTY_ID));
        if (!registration.isPresent()) {
            return Outcome.refuse(call, Status.FLOW_FAILED, "the registration of this flow has ended");
        }
        Destination flow = registration.get().flow();
        Dialog terminating = call.dialog().with(Dialog.Trait.TERMINATING);
        Dialog dialog = called.get().isProtected() ? terminating.with(Dialog.Trait.PROTECTED) : terminating;
        SipRequest onward = flow.routed(Gruu.resolved(TrustBoundary.toHandset(request.without(ROUTE)), flow));
        return Outcome.forward(
                call.with(dialog).remembering(new TerminatingRequest(request, registration.get())),
                Search.only(new Candidate("the handset", onward, flow, dialog), Direction.TO_CALLEE));
    }
}
