package org.mayday.sbb.callback;

import static org.mayday.ims.sip.HeaderName.CONTACT;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.dialog.Dialog;

/** The way back to someone who has made an emergency call. */
final class RecentCaller implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_TEXT = 2000;

    final String callId;
    /** Empty for a caller whom the network could not name. */
    final String number;
    /** Null if the call came from another node's P-CSCF, which alone has the flow. */
    final @Nullable Destination flow;

    final String contact;
    final boolean isProtected;
    final long time;
    final long expiry;

    RecentCaller(Received<SipRequest> invite, Dialog dialog, String number, long time, long expiry) {
        Destination sender = Destination.senderOf(invite);
        callId = invite.message()
                .callId()
                .substring(0, Math.min(invite.message().callId().length(), LONGEST_TEXT));
        this.number = number;
        flow = dialog.owner() == Role.PCSCF ? sender : null;
        contact = invite.message()
                .address(CONTACT)
                .map(address -> address.uri().split("[?]", 2)[0])
                .filter(uri -> uri.length() <= LONGEST_TEXT)
                .orElse("sip:" + sender.hostPort());
        isProtected = dialog.has(Dialog.Trait.PROTECTED);
        this.time = time;
        this.expiry = expiry;
    }

    RecentCaller(DataInput in) throws IOException {
        callId = in.readUTF();
        number = in.readUTF();
        flow = in.readBoolean() ? Destination.readFrom(in) : null;
        contact = in.readUTF();
        isProtected = in.readBoolean();
        time = in.readLong();
        expiry = in.readLong();
    }

    void writeTo(DataOutput out) throws IOException {
        out.writeUTF(callId);
        out.writeUTF(number);
        out.writeBoolean(flow != null);
        if (flow != null) {
            flow.writeTo(out);
        }
        out.writeUTF(contact);
        out.writeBoolean(isProtected);
        out.writeLong(time);
        out.writeLong(expiry);
    }

    /** The role that can reach the handset. */
    Role role() {
        return flow == null ? Role.ECSCF : Role.PCSCF;
    }
}
