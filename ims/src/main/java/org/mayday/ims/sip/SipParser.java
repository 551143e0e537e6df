package org.mayday.ims.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.mayday.ims.sip.HeaderName.CONTENT_LENGTH;
import static org.mayday.ims.sip.HeaderName.CSEQ;
import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.TO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Splits octets into start line, header lines and body (RFC 3261 7, 18.3). It checks only what a transaction needs. */
public final class SipParser {
    /** The largest message that is served, in octets. */
    public static final int LIMIT = 64 * 1024;

    private static final String VERSION = "SIP/2.0";
    private static final long HIGHEST_SEQUENCE = 0xFFFFFFFFL;

    private SipParser() {}

    /** A whole datagram. Without Content-Length the body is all that follows the headers. */
    public static SipMessage<?> datagram(byte[] octets, int length) throws MalformedSipException {
        int start = 0;
        while (start < length && (octets[start] == '\r' || octets[start] == '\n')) {
            start++;
        }
        String text = new String(octets, 0, length, ISO_8859_1);
        int bodyStart = endOfHead(text, start);
        if (bodyStart < 0) {
            throw new MalformedSipException("the headers do not end");
        }
        Head head = head(text, start, bodyStart);
        long declared = head.contentLength.orElse(length - bodyStart);
        if (declared > length - bodyStart) {
            throw new MalformedSipException(
                    "the body is shorter than Content-Length", head.message, Status.BAD_REQUEST);
        }
        return head.withBody(
                declared == 0 ? SipMessage.NO_BODY : Arrays.copyOfRange(octets, bodyStart, bodyStart + (int) declared));
    }

    /** The index after the empty line that ends the headers, or -1. */
    public static int endOfHead(byte[] octets, int from, int to) {
        int end = endOfHead(new String(octets, from, Math.max(to - from, 0), ISO_8859_1), 0);
        return end < 0 ? end : from + end;
    }

    private static int endOfHead(String text, int from) {
        for (int i = text.indexOf('\n', from); i >= 0; i = text.indexOf('\n', i + 1)) {
            int next = i + 1 < text.length() && text.charAt(i + 1) == '\r' ? i + 2 : i + 1;
            if (next < text.length() && text.charAt(next) == '\n') {
                return next + 1;
            }
        }
        return -1;
    }

    /** The start line and the headers that stand between two indexes. */
    public static Head head(byte[] octets, int from, int to) throws MalformedSipException {
        return head(new String(octets, from, to - from, ISO_8859_1), 0, to - from);
    }

    /** The head ends with the text, or with an empty line. */
    private static Head head(String text, int from, int to) throws MalformedSipException {
        int start = from;
        while (start < to && text.charAt(start) <= ' ') {
            start++;
        }
        if (start == to) {
            throw new MalformedSipException("no start line");
        }
        int end = endOfLine(text, start);
        String startLine = Syntax.trimmed(text, start, end).replace('\r', ' ');
        List<Header> headers = new ArrayList<>(20);
        OptionalLong contentLength = OptionalLong.empty();
        while (end + 1 < to) {
            start = end + 1;
            end = endOfLine(text, start);
            Header header;
            if (end + 1 < to && isContinued(text, end)) {
                StringBuilder unfolded = new StringBuilder();
                end = unfold(text, start, unfolded);
                header = header(unfolded.toString(), 0, unfolded.length());
            } else {
                header = header(text, start, end);
            }
            if (header != null && header.name() == CONTENT_LENGTH) {
                contentLength = Syntax.number(header.value());
            } else if (header != null) {
                headers.add(header);
            }
        }
        SipMessage<?> message = startLine(startLine, Headers.of(headers));
        if (!message.readableVia().isPresent()) {
            throw new MalformedSipException("no readable Via");
        }
        return new Head(message, contentLength);
    }

    private static int endOfLine(String text, int start) {
        int end = text.indexOf('\n', start);
        return end < 0 ? text.length() : end;
    }

    private static boolean isContinued(String text, int end) {
        return end + 1 < text.length() && (text.charAt(end + 1) == ' ' || text.charAt(end + 1) == '\t');
    }

    /** RFC 3261 7.3.1: joins a line with those that continue it, and returns where the last one ends. */
    private static int unfold(String text, int first, StringBuilder unfolded) {
        int end = first - 1;
        do {
            int start = end + 1;
            end = endOfLine(text, start);
            unfolded.append(Syntax.trimmed(text, start, end)).append(' ');
        } while (isContinued(text, end));
        return end;
    }

    /** Null for a line that is no header. */
    private static @Nullable Header header(String text, int start, int end) {
        int colon = start;
        while (colon < end && text.charAt(colon) != ':') {
            colon++;
        }
        if (colon == end) {
            return null;
        }
        String value = Syntax.trimmed(text, colon + 1, end);
        HeaderName usual = HeaderName.usualAt(text, start, colon);
        if (usual != HeaderName.OTHER) {
            return Header.read(usual, value);
        }
        String name = Syntax.trimmed(text, start, colon);
        return Syntax.isToken(name) ? Header.asSpelt(name, value) : null;
    }

    private static SipMessage<?> startLine(String line, Headers headers) throws MalformedSipException {
        int space = line.indexOf(' ');
        String first = line.substring(0, Math.max(space, 0));
        String rest = line.substring(space + 1).trim();
        if (first.equalsIgnoreCase(VERSION)) {
            int codeEnd = rest.indexOf(' ') < 0 ? rest.length() : rest.indexOf(' ');
            long code = Syntax.number(rest.substring(0, codeEnd)).orElse(0);
            if (code < 100 || code > 699) {
                throw new MalformedSipException("no status code");
            }
            return new SipResponse((int) code, rest.substring(codeEnd).trim(), headers, SipMessage.NO_BODY);
        }
        int lastSpace = rest.lastIndexOf(' ');
        if (!Syntax.isToken(first)
                || lastSpace < 0
                || !rest.substring(lastSpace + 1).equalsIgnoreCase(VERSION)) {
            throw new MalformedSipException("no request line");
        }
        return new SipRequest(first, rest.substring(0, lastSpace).trim(), headers, SipMessage.NO_BODY);
    }

    /** A message whose body is still to be read. */
    public static final class Head {
        private final SipMessage<?> message;
        private final OptionalLong contentLength;

        private Head(SipMessage<?> message, OptionalLong contentLength) {
            this.message = message;
            this.contentLength = contentLength;
        }

        public long contentLength() {
            return contentLength.orElse(0);
        }

        public MalformedSipException tooLarge() {
            return new MalformedSipException("the limit is " + LIMIT + " octets", message, Status.MESSAGE_TOO_LARGE);
        }

        /** The whole message. It keeps the array. */
        public SipMessage<?> withBody(byte[] body) throws MalformedSipException {
            require(message.has(FROM) && message.has(TO), "From or To is missing");
            require(!message.callId().isEmpty(), "Call-ID is missing");
            long sequence = message.sequenceNumber();
            require(sequence >= 0 && sequence <= HIGHEST_SEQUENCE, "CSeq has no valid number");
            require(message.headers.firstValue(CSEQ).endsWith(message.method()), "CSeq names another method");
            if (message instanceof SipRequest) {
                require(NameAddress.isUri(((SipRequest) message).uri()), "the Request-URI is no URI");
            }
            return body.length == 0 ? message : message.copy(message.headers, body);
        }

        private void require(boolean condition, String cause) throws MalformedSipException {
            if (!condition) {
                throw new MalformedSipException(cause, message, Status.BAD_REQUEST);
            }
        }
    }
}
