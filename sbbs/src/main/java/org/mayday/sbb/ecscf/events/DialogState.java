package org.mayday.sbb.ecscf.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.TO;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.xml.Xml;
import org.mayday.sbb.dialog.Dialog;

/** One emergency call as its subscribers see it. It is stored under the name of its dialog, so any node can report on it. */
final class DialogState {
    static final String MEDIA_TYPE = "application/dialog-info+xml";
    private static final long KEPT_MILLIS = TimeUnit.HOURS.toMillis(6);

    final String id;
    final String callId;
    final String callerTag;
    final String psapTag;
    /** RFC 4235 3.7.1. */
    final String state;

    final long expiry;

    private DialogState(String id, String callId, String callerTag, String psapTag, String state, long expiry) {
        this.id = id;
        this.callId = callId;
        this.callerTag = callerTag;
        this.psapTag = psapTag;
        this.state = state;
        this.expiry = expiry;
    }

    static DialogState of(Dialog dialog, SipMessage<?> message, String state) {
        return new DialogState(
                dialog.name(),
                message.callId(),
                message.tag(FROM),
                message.tag(TO),
                state,
                System.currentTimeMillis() + KEPT_MILLIS);
    }

    static DialogState readFrom(DataInput in) throws IOException {
        return new DialogState(in.readUTF(), in.readUTF(), in.readUTF(), in.readUTF(), in.readUTF(), in.readLong());
    }

    void writeTo(DataOutput out) throws IOException {
        for (String text : Arrays.asList(id, callId, callerTag, psapTag, state)) {
            out.writeUTF(text);
        }
        out.writeLong(expiry);
    }

    DialogState terminated() {
        return new DialogState(id, callId, callerTag, psapTag, "terminated", expiry);
    }

    boolean isTerminated() {
        return state.equals("terminated");
    }

    /** RFC 4235 4.1. The E-CSCF reports from the caller's side. */
    static byte[] document(List<DialogState> dialogs, long version, boolean full, String entity) {
        StringBuilder xml =
                new StringBuilder(Xml.DECLARATION + "<dialog-info xmlns=\"urn:ietf:params:xml:ns:dialog-info\"");
        xml.append(attribute("version", Long.toString(version)))
                .append(attribute("state", full ? "full" : "partial"))
                .append(attribute("entity", entity))
                .append(">\n");
        for (DialogState dialog : dialogs) {
            xml.append("<dialog")
                    .append(attribute("id", dialog.id))
                    .append(attribute("call-id", dialog.callId))
                    .append(attribute("local-tag", dialog.callerTag))
                    .append(attribute("remote-tag", dialog.psapTag))
                    .append(" direction=\"initiator\">")
                    .append(Xml.element("state", dialog.state))
                    .append("</dialog>\n");
        }
        return xml.append("</dialog-info>\n").toString().getBytes(UTF_8);
    }

    private static String attribute(String name, String value) {
        return value.isEmpty() ? "" : ' ' + name + "=\"" + Xml.escape(value) + '"';
    }
}
