package org.mayday.ims.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mayday.ims.sip.HeaderName.CALL_ID;
import static org.mayday.ims.sip.HeaderName.CONTENT_DISPOSITION;
import static org.mayday.ims.sip.HeaderName.CONTENT_TYPE;
import static org.mayday.ims.sip.HeaderName.CSEQ;
import static org.mayday.ims.sip.HeaderName.VIA;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * An immutable SIP message. Header values stay text until they are asked for, so a malformed header that routing does
 * not need goes on as it came. Content-Length is not kept: it is written from the body.
 *
 * @param <M> the kind of message that a change returns
 */
public abstract class SipMessage<M extends SipMessage<M>> implements Serializable {
    static final byte[] NO_BODY = {};

    private static final long serialVersionUID = 1L;
    /** With Content-Length, in most messages. */
    private static final int START_LINE_OCTETS = 128;

    private static final int CRLF = 2;

    final Headers headers;
    final byte[] body;

    SipMessage(Headers headers, byte[] body) {
        this.headers = headers;
        this.body = body;
    }

    abstract M copy(Headers otherHeaders, byte[] otherBody);

    public abstract String startLine();

    public boolean has(HeaderName name) {
        return headers.has(name);
    }

    /** The whole of the first line with that name. */
    public Optional<String> header(HeaderName name) {
        Header first = headers.first(name);
        return first == null ? Optional.empty() : Optional.of(first.value());
    }

    /** The lines with that name, for headers whose commas do not separate values. */
    public List<String> lines(HeaderName name) {
        List<String> lines = new ArrayList<>(2);
        for (int i = headers.indexOf(name, 0); i >= 0; i = headers.indexOf(name, i + 1)) {
            lines.add(headers.get(i).value());
        }
        return lines;
    }

    /** The lines of any header, known here or not. */
    public List<String> linesSpelt(String name) {
        return headers.asList().stream()
                .filter(header -> header.isSpelt(name))
                .map(Header::value)
                .collect(Collectors.toList());
    }

    /** The comma-separated values of all lines with that name. */
    public List<String> values(HeaderName name) {
        List<String> values = new ArrayList<>(2);
        for (int i = headers.indexOf(name, 0); i >= 0; i = headers.indexOf(name, i + 1)) {
            Syntax.splitInto(values, headers.get(i).value(), 0, ',');
        }
        return values;
    }

    /** The first of them, or the empty string. */
    public String topValue(HeaderName name) {
        Header first = headers.first(name);
        return first == null ? "" : first.firstValue();
    }

    public List<NameAddress> addresses(HeaderName name) {
        return NameAddress.parseAll(values(name));
    }

    public Optional<NameAddress> address(HeaderName name) {
        Header first = headers.first(name);
        return first == null ? Optional.empty() : first.asAddress();
    }

    public boolean lists(HeaderName name, String optionTag) {
        return has(name) && values(name).stream().anyMatch(optionTag::equalsIgnoreCase);
    }

    public OptionalLong number(HeaderName name) {
        return Syntax.number(headers.firstValue(name));
    }

    public String callId() {
        return headers.firstValue(CALL_ID);
    }

    /** The tag of From or To, or the empty string. The address before it need not be well formed. */
    public String tag(HeaderName name) {
        Header first = headers.first(name);
        return first == null ? "" : first.tag();
    }

    public long sequenceNumber() {
        String cseq = headers.firstValue(CSEQ).replace('\t', ' ');
        return Syntax.number(cseq.substring(0, Math.max(cseq.indexOf(' '), 0))).orElse(-1);
    }

    /** The method of the request, or of the request that is answered. */
    public abstract String method();

    public boolean is(String method) {
        return method().equals(method);
    }

    /** The topmost Via. The parser lets no message in that lacks one. */
    public Via via() {
        return readableVia().orElseThrow(() -> new IllegalStateException("no readable Via"));
    }

    public boolean hasBody() {
        return body.length > 0;
    }

    public byte[] body() {
        return body.clone();
    }

    /** Replaces all lines with that name by one, where the first of them stood. */
    public M with(HeaderName name, Object value) {
        return changed(headers.replacing(name, Header.of(name, value)));
    }

    /** Replaces all lines with that name by one line for each value. */
    public M withAll(HeaderName name, List<?> values) {
        Header[] lines = new Header[values.size()];
        for (int i = 0; i < lines.length; i++) {
            lines[i] = Header.of(name, values.get(i));
        }
        return changed(headers.replacing(name, lines));
    }

    /** Takes the lines with that name from another message, in place of its own. */
    public M withLinesOf(SipMessage<?> other, HeaderName name) {
        return changed(headers.replacing(name, other.headers.named(name)));
    }

    /** Adds a value before all others of that header. */
    public M withTop(HeaderName name, Object value) {
        int index = headers.indexOf(name, 0);
        return changed(headers.spliced(index >= 0 ? index : afterVias(), 0, Header.of(name, value)));
    }

    /** Adds a value after all others of that header. */
    public M withLast(HeaderName name, Object value) {
        return changed(headers.spliced(headers.size(), 0, Header.of(name, value)));
    }

    public M withoutTop(HeaderName name) {
        int index = headers.indexOf(name, 0);
        if (index < 0) {
            return changed(headers);
        }
        Header top = headers.get(index);
        int comma = Syntax.indexOutsideQuotes(top.value(), ',', 0);
        if (comma < 0) {
            return changed(headers.spliced(index, 1));
        }
        Header rest = top.withValue(top.value().substring(comma + 1).trim());
        return changed(headers.spliced(index, 1, rest));
    }

    public M without(HeaderName... names) {
        return changed(headers.only(~Headers.setOf(names)));
    }

    /** Drops single values of a header. If none matches, its lines stay exactly as they came. */
    public M withoutValues(HeaderName name, Predicate<String> unwanted) {
        if (!has(name)) {
            return changed(headers);
        }
        List<String> values = values(name);
        return values.removeIf(unwanted) ? withAll(name, values) : changed(headers);
    }

    public M withVia(Via top) {
        int index = headers.indexOf(VIA, 0);
        return index >= 0 && headers.get(index).value().indexOf(',') < 0
                ? changed(headers.spliced(index, 1, Header.of(VIA, top)))
                : withoutTop(VIA).withTop(VIA, top);
    }

    public M withBody(String contentType, byte[] content) {
        return copy(with(CONTENT_TYPE, contentType).headers, content.clone());
    }

    public M withoutBody() {
        return copy(without(CONTENT_TYPE, CONTENT_DISPOSITION).headers, NO_BODY);
    }

    /** The characters in the values of these headers. */
    public int lengthOf(HeaderName... names) {
        return Arrays.stream(names)
                .flatMap(name -> lines(name).stream())
                .mapToInt(String::length)
                .sum();
    }

    /** About how many octets it has on the wire. */
    public int length() {
        return START_LINE_OCTETS + headers.length() + body.length;
    }

    /** Exactly how many. */
    public int wireLength() {
        return startLine().length() + CRLF + headers.length() + lastLines().length() + body.length;
    }

    public byte[] toBytes() {
        byte[] start = startLine().getBytes(ISO_8859_1);
        String last = lastLines();
        byte[] wire = Arrays.copyOf(start, start.length + CRLF + headers.length() + last.length() + body.length);
        int at = Header.endLine(wire, start.length);
        for (int i = 0; i < headers.size(); i++) {
            at = headers.get(i).writeTo(wire, at);
        }
        System.arraycopy(body, 0, wire, Header.write(last, wire, at), body.length);
        return wire;
    }

    private String lastLines() {
        return body.length == 0 ? "Content-Length: 0\r\n\r\n" : "Content-Length: " + body.length + "\r\n\r\n";
    }

    @Override
    public String toString() {
        return new String(toBytes(), UTF_8);
    }

    Optional<Via> readableVia() {
        Header first = headers.first(VIA);
        return first == null ? Optional.empty() : first.asVia();
    }

    @SuppressWarnings({"unchecked", "ReferenceEquality"}) // Every subclass names itself as M.
    private M changed(Headers others) {
        return others == headers ? (M) this : copy(others, body);
    }

    private int afterVias() {
        int index = 0;
        while (index < headers.size() && headers.get(index).name() == VIA) {
            index++;
        }
        return index;
    }
}
