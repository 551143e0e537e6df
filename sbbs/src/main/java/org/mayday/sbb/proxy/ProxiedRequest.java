package org.mayday.sbb.proxy;

import static org.mayday.ims.sip.HeaderName.REASON;
import static org.mayday.ims.sip.HeaderName.REQUIRE;
import static org.mayday.ims.sip.HeaderName.SUPPORTED;
import static org.mayday.ims.sip.HeaderName.TO;
import static org.mayday.ims.sip.HeaderName.VIA;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Transport;
import org.mayday.ims.sip.Via;
import org.mayday.sbb.dialog.Branches;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.dialog.Direction;
import org.mayday.sbb.dialog.ReturningResponse;

/** The request that a proxy serves: one that it has received, or one of the node's own. */
final class ProxiedRequest implements Serializable {
    private static final long serialVersionUID = 1L;

    /** RFC 3261 18.1.1: a larger request needs congestion control, if the hop allows it. */
    private static final int LARGEST_FOR_UDP = 1300;

    /** One of the node's own has a Via here, so that a response to it can be made. */
    final SipRequest message;

    final @Nullable Received<SipRequest> inbound;
    final Dialog dialog;

    ProxiedRequest(Received<SipRequest> inbound, Dialog dialog) {
        this.message = inbound.message();
        this.inbound = inbound;
        this.dialog = dialog;
    }

    ProxiedRequest(SipRequest own, Dialog dialog) {
        this.message = own.withTop(VIA, Via.of(Transport.UDP, new HostPort("self", 0), Branches.fresh(dialog)));
        this.inbound = null;
        this.dialog = dialog;
    }

    /** Sends the candidate's copy to the first of the flows. */
    SentRequest send(
            Candidate candidate, List<Flow> flows, Direction direction, boolean mayUseTcp, TransactionLayer sip) {
        Flow flow = flows.get(0);
        SipRequest copy = copyFor(candidate, flow, direction, sip);
        boolean hasChoice = flow.transport() == Transport.UDP
                && !candidate.destination().transport().isPresent();
        boolean tentative = mayUseTcp && hasChoice && copy.wireLength() > LARGEST_FOR_UDP;
        Flow out = tentative ? flow.over(Transport.TCP) : flow;
        SipRequest sent = tentative ? copyFor(candidate, out, direction, sip) : copy;
        sip.request(sent, out, tentative);
        return new SentRequest(
                candidate, sent, out, new ArrayList<>(flows.subList(1, flows.size())), tentative, sip.now());
    }

    private SipRequest copyFor(Candidate candidate, Flow flow, Direction direction, TransactionLayer sip) {
        String branch = Branches.fresh(candidate.dialog());
        if (inbound == null) {
            return candidate.request().withTop(VIA, flow.via(branch).with("rport", ""));
        }
        return sip.relay().forward(candidate.request(), inbound, candidate.dialog(), direction, flow, branch);
    }

    /** A hop's response on its way back, which is the way that the request came, whatever the hop has made of it. */
    ReturningResponse returning(
            Received<SipResponse> received, SentRequest sent, Direction direction, TransactionLayer sip) {
        Dialog branch = sent.candidate.dialog();
        // A phone or trunk may answer from a port at which it does not listen.
        boolean pinned =
                branch.leadsToTrunk(direction) || (branch.has(Dialog.Trait.PHONE) && branch.leadsToPsap(direction));
        Received<SipResponse> response = pinned ? new Received<>(received.message(), sent.flow) : received;
        ReturningResponse returning = sip.relay().returning(response, message, branch, direction);
        return returning.with(returning.response().withLinesOf(message, VIA));
    }

    /** RFC 6228 6: a 199 for each early dialog of a branch that has ended, if the caller takes them. */
    List<SipResponse> earlyDialogsEnded(Branch branch, int status) {
        List<SipResponse> responses = new ArrayList<>();
        if (!branch.earlyTags.isEmpty() && message.lists(SUPPORTED, "199") && !message.lists(REQUIRE, "100rel")) {
            for (String tag : branch.earlyTags) {
                responses.add(message.response(Status.EARLY_DIALOG_TERMINATED)
                        .with(TO, message.header(TO).orElse("") + ";tag=" + tag)
                        .with(REASON, "SIP;cause=" + status));
            }
        }
        return responses;
    }
}
