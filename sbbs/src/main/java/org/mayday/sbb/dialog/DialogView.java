package org.mayday.sbb.dialog;

import static org.mayday.ims.sip.HeaderName.CSEQ;
import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.TO;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;

/** From, To and CSeq as one end knows them, in a dialog whose other end is shown different ones. */
final class DialogView implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Pattern TAG = Pattern.compile("(?i);\\s*tag\\s*=");

    /** It must fit into a token. An end whose headers are longer sees the other end's, with its own tags. */
    private static final int LONGEST = 512;

    private final String from;
    private final String to;
    private final long sequence;

    private DialogView(String from, String to, long sequence) {
        this.from = from;
        this.to = to;
        this.sequence = sequence;
    }

    /** The view of the end that sent the message, if the dialog's ends have different ones. */
    static @Nullable DialogView of(SipMessage<?> message, Dialog dialog) {
        if (!dialog.hasTwoViews()) {
            return null;
        }
        return new DialogView(kept(message, FROM), kept(message, TO), message.sequenceNumber());
    }

    private static String kept(SipMessage<?> message, HeaderName name) {
        return message.header(name).filter(value -> value.length() <= LONGEST).orElse("");
    }

    /** For the requests that go the other way. */
    DialogView reversed() {
        return new DialogView(to, from, sequence);
    }

    SipRequest applyTo(SipRequest request) {
        return shown(shown(request, FROM, from), TO, to);
    }

    SipResponse applyTo(SipResponse response) {
        return shown(shown(response, FROM, from), TO, to).with(CSEQ, sequence + " " + response.method());
    }

    private static <M extends SipMessage<M>> M shown(M message, HeaderName name, String value) {
        if (value.isEmpty()) {
            return message;
        }
        String tag = message.tag(name);
        boolean complete = tag.isEmpty() || TAG.matcher(value).find();
        return message.with(name, complete ? value : value + ";tag=" + tag);
    }

    void writeTo(DataOutput out) throws IOException {
        out.writeUTF(from);
        out.writeUTF(to);
        out.writeLong(sequence);
    }

    static DialogView readFrom(DataInput in) throws IOException {
        return new DialogView(in.readUTF(), in.readUTF(), in.readLong());
    }
}
