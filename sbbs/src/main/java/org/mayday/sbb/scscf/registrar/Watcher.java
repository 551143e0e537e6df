package org.mayday.sbb.scscf.registrar;

import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.EVENT;
import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.ROUTE;
import static org.mayday.ims.sip.HeaderName.SUBSCRIPTION_STATE;
import static org.mayday.ims.sip.HeaderName.TO;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.dialog.DialogEnd;
import org.mayday.sbb.dialog.Direction;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.records.ListRecords;

/** One subscription to the reg event package: its dialog, and how many NOTIFYs it has had. */
public final class Watcher {
    private final String callId;
    private final String local;
    private final String remote;
    private final String contact;
    private final String event;
    private final String target;
    private final List<String> routes;
    private final Destination firstHop;
    private long expiry;
    private long notified;

    /** From a SUBSCRIBE and the 200 that accepts it. */
    public Watcher(Received<SipRequest> subscribe, SipResponse accepted, long expiry) {
        DialogEnd subscriber = DialogEnd.senderOf(subscribe, Dialog.fresh(Role.SCSCF), Direction.TO_CALLEE);
        callId = accepted.callId();
        local = accepted.header(TO).orElse("");
        remote = accepted.header(FROM).orElse("");
        contact = accepted.header(CONTACT).orElse("");
        event = subscribe.message().header(EVENT).orElse("reg");
        SipRequest model = subscriber.request("NOTIFY", local, remote, callId, 1);
        target = model.uri();
        routes = model.values(ROUTE);
        firstHop = subscriber.firstHop();
        this.expiry = expiry;
    }

    public Watcher(DataInput in) throws IOException {
        callId = in.readUTF();
        local = in.readUTF();
        remote = in.readUTF();
        contact = in.readUTF();
        event = in.readUTF();
        target = in.readUTF();
        routes = ListRecords.readTexts(in);
        firstHop = Destination.readFrom(in);
        expiry = in.readLong();
        notified = in.readLong();
    }

    public void writeTo(DataOutput out) throws IOException {
        for (String text : Arrays.asList(callId, local, remote, contact, event, target)) {
            out.writeUTF(text);
        }
        ListRecords.writeTexts(routes, out);
        firstHop.writeTo(out);
        out.writeLong(expiry);
        out.writeLong(notified);
    }

    public String callId() {
        return callId;
    }

    public boolean isDialogOf(SipRequest subscribe) {
        SipRequest ours = SipRequest.of("NOTIFY", target, local, remote, callId, 1);
        return callId.equals(subscribe.callId())
                && ours.tag(FROM).equals(subscribe.tag(TO))
                && ours.tag(TO).equals(subscribe.tag(FROM));
    }

    public long expiry() {
        return expiry;
    }

    public long notified() {
        return notified;
    }

    public void renewUntil(long time) {
        expiry = time;
    }

    /** The next NOTIFY. Its document's version counts from 0 (RFC 3680 5.2). */
    public Candidate notify(RegInfo state, String subscriptionState) {
        return notify(RegInfo.MEDIA_TYPE, state::document, subscriptionState);
    }

    /** The document is made for its version number. */
    public Candidate notify(String mediaType, LongFunction<byte[]> state, String subscriptionState) {
        byte[] document = state.apply(notified++);
        SipRequest notify = SipRequest.of("NOTIFY", target, local, remote, callId, notified)
                .withAll(ROUTE, routes)
                .with(CONTACT, contact)
                .with(EVENT, event)
                .with(SUBSCRIPTION_STATE, subscriptionState)
                .withBody(mediaType, document);
        return new Candidate("the subscriber", notify, firstHop, Dialog.fresh(Role.SCSCF));
    }
}
