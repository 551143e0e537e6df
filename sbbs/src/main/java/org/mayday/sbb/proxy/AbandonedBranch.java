package org.mayday.sbb.proxy;

import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.PROXY_AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.REASON;
import static org.mayday.ims.sip.HeaderName.TO;
import static org.mayday.ims.sip.HeaderName.VIA;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.dialog.Branches;
import org.mayday.sbb.dialog.DialogEnd;
import org.mayday.sbb.dialog.ReturningResponse;

/** A client transaction that the search has given up. It is listened to for a while, since its hop may yet answer. */
final class AbandonedBranch implements Serializable {
    /** 64 times T1. */
    private static final long LINGER_MILLIS = 32_000;

    /** Far enough ahead of any PRACK or UPDATE that the caller sent in the early dialog. */
    private static final long SEQUENCE_GAP = 800;

    private static final long serialVersionUID = 1L;

    final SentRequest sent;
    final long deadline;
    private final @Nullable String reason;
    private final boolean cancelled;
    private final List<String> endedTags;

    private AbandonedBranch(
            SentRequest sent, long deadline, @Nullable String reason, boolean cancelled, List<String> endedTags) {
        this.sent = sent;
        this.deadline = deadline;
        this.reason = reason;
        this.cancelled = cancelled;
        this.endedTags = endedTags;
    }

    /** @param reason the Reason header of its CANCEL */
    static AbandonedBranch of(Branch branch, @Nullable String reason, TransactionLayer sip) {
        sip.stopRepeating(branch.sent.branch());
        AbandonedBranch abandoned =
                new AbandonedBranch(branch.sent, sip.now() + LINGER_MILLIS, reason, false, Collections.emptyList());
        return branch.proceeding ? abandoned.cancel(sip) : abandoned;
    }

    /** RFC 3261 9.1: only once the hop has sent a provisional response. */
    AbandonedBranch cancel(TransactionLayer sip) {
        if (!cancelled && sent.request.is("INVITE")) {
            SipRequest cancel = sent.request.cancel();
            sip.requestAndForget(reason == null ? cancel : cancel.with(REASON, reason), sent.flow);
        }
        return new AbandonedBranch(sent, deadline, reason, true, endedTags);
    }

    /** Acknowledges and ends a call that the hop accepted too late (RFC 3261 13.2.2.4). */
    AbandonedBranch acknowledgeAndEnd(ReturningResponse accepted, TransactionLayer sip, ProxyListener listener) {
        SipRequest invite = sent.request;
        if (!invite.is("INVITE") || invite.isInDialog() || !accepted.responder().isPresent()) {
            return this;
        }
        DialogEnd end = accepted.responder().get();
        String from = invite.header(FROM).orElse("");
        String to = accepted.response().header(TO).orElse("");
        Flow out = sip.locate(sent.flow.listener().role(), end.firstHop())
                .flatMap(flows -> flows.stream().findFirst())
                .orElse(sent.flow);
        SipRequest ack = end.request("ACK", from, to, invite.callId(), invite.sequenceNumber());
        SipRequest authorised = ack.withLinesOf(invite, AUTHORIZATION).withLinesOf(invite, PROXY_AUTHORIZATION);
        sip.send(authorised.withTop(VIA, out.via(Branches.fresh(sent.candidate.dialog()))), out);
        String tag = accepted.response().tag(TO);
        if (endedTags.contains(tag)) {
            return this;
        }
        SipRequest bye = end.request("BYE", from, to, invite.callId(), invite.sequenceNumber() + SEQUENCE_GAP);
        listener.hangUp(new Candidate(sent.candidate.name(), bye, end.firstHop(), sent.candidate.dialog()));
        List<String> ended = new ArrayList<>(endedTags);
        ended.add(tag);
        return new AbandonedBranch(sent, deadline, reason, true, ended);
    }
}
