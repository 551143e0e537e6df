package org.mayday.ra.sip.transport;

import java.nio.charset.StandardCharsets;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.MalformedSipException;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ra.records.TraceLink;
import org.mayday.ra.records.trace.TracedMessage;
import org.mayday.ra.records.trace.Traces;

/** Gives the traces the SIP messages that may be of an emergency call. */
final class SipTap {
    private static final String[] CALL_ID_NAMES = {"call-id:", "i:"};

    /** No record keeps a longer one. */
    private static final int LONGEST_CALL_ID = 600;

    private final TraceLink traces = new TraceLink();

    /** A receiver that traces each message before it hands it on. */
    Receiver before(Receiver next) {
        return new Receiver() {
            @Override
            public void received(SipMessage<?> message, Flow flow) {
                traces.find().ifPresent(active -> trace(active, message, flow));
                next.received(message, flow);
            }

            @Override
            public void malformed(MalformedSipException fault, Flow flow) {
                next.malformed(fault, flow);
            }

            @Override
            public void failed(Throwable cause) {
                next.failed(cause);
            }
        };
    }

    private static void trace(Traces active, SipMessage<?> message, Flow flow) {
        boolean initial = message instanceof SipRequest
                && (message.is("INVITE") || message.is("MESSAGE"))
                && !((SipRequest) message).isInDialog();
        if (initial && message.callId().length() <= LONGEST_CALL_ID) {
            active.begin(message.callId());
        }
        active.add(message.callId(), () -> traced(flow, false, message.toBytes()));
    }

    void sent(byte[] octets, Flow flow) {
        traces.find().ifPresent(active -> active.add(callIdOf(octets), () -> traced(flow, true, octets)));
    }

    private static TracedMessage traced(Flow flow, boolean sent, byte[] octets) {
        return new TracedMessage(TracedMessage.Protocol.SIP, flow.listener().bound(), flow.remote(), sent, octets);
    }

    /** Of a message that the node wrote, without parsing it again. Empty if it has none. */
    static String callIdOf(byte[] octets) {
        int end;
        for (int line = 0; line < octets.length && octets[line] != '\r'; line = end + 1) {
            end = line;
            while (end < octets.length && octets[end] != '\n') {
                end++;
            }
            for (String name : CALL_ID_NAMES) {
                if (startsWith(octets, line, name)) {
                    return new String(
                                    octets,
                                    line + name.length(),
                                    end - line - name.length(),
                                    StandardCharsets.ISO_8859_1)
                            .trim();
                }
            }
        }
        return "";
    }

    private static boolean startsWith(byte[] octets, int at, String lowerCase) {
        int same = 0;
        while (same < lowerCase.length()
                && at + same < octets.length
                && Character.toLowerCase((char) octets[at + same]) == lowerCase.charAt(same)) {
            same++;
        }
        return same == lowerCase.length();
    }
}
