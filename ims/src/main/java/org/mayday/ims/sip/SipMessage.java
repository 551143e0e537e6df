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
import java.util.Collections;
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

    final List<Header> headers;
    final byte[] body;

    SipMessage(List<Header> headers, byte[] body) {
        this.headers = headers;
        this.body = body;
    }

    abstract M copy(List<Header> otherHeaders, byte[] otherBody);

    public abstract String startLine();

    public boolean has(HeaderName name) {
        return indexOf(name) >= 0;
    }

    /** The whole of the first line with that name. */
    public Optional<String> header(HeaderName name) {
        int index = indexOf(name);
        return index < 0 ? Optional.empty() : Optional.of(headers.get(index).value());
    }

    /** The lines with that name, for headers whose commas do not separate values. */
    public List<String> lines(HeaderName name) {
        List<String> lines = new ArrayList<>(2);
        for (Header header : headers) {
            if (header.name() == name) {
                lines.add(header.value());
            }
        }
        return lines;
    }

    /** The lines of any header, known here or not. */
    public List<String> linesSpelt(String name) {
        return headers.stream()
                .filter(header -> header.isSpelt(name))
                .map(Header::value)
                .collect(Collectors.toList());
    }

    /** The comma-separated values of all lines with that name. */
    public List<String> values(HeaderName name) {
        List<String> values = new ArrayList<>(2);
        for (Header header : headers) {
            if (header.name() == name) {
                values.addAll(Syntax.split(header.value(), ','));
            }
        }
        return values;
    }

    public List<NameAddress> addresses(HeaderName name) {
        return NameAddress.parseAll(values(name));
    }

    public Optional<NameAddress> address(HeaderName name) {
        return firstValue(name).flatMap(NameAddress::parse);
    }

    public boolean lists(HeaderName name, String optionTag) {
        return values(name).stream().anyMatch(optionTag::equalsIgnoreCase);
    }

    public OptionalLong number(HeaderName name) {
        return Syntax.number(header(name).orElse(""));
    }

    public String callId() {
        return header(CALL_ID).orElse("");
    }

    /** The tag of From or To, or the empty string. The address before it need not be well formed. */
    public String tag(HeaderName name) {
        return line(name).map(Header::tag).orElse("");
    }

    public long sequenceNumber() {
        String cseq = header(CSEQ).orElse("").replace('\t', ' ');
        return Syntax.number(cseq.substring(0, Math.max(cseq.indexOf(' '), 0))).orElse(-1);
    }

    /** The method of the request, or of the request that is answered. */
    public abstract String method();

    public boolean is(String method) {
        return method().equals(method);
    }

    /** The topmost Via. The parser lets no message in that lacks one. */
    public Via via() {
        return line(VIA).flatMap(Header::asVia).orElseThrow(() -> new IllegalStateException("no readable Via"));
    }

    public boolean hasBody() {
        return body.length > 0;
    }

    public byte[] body() {
        return body.clone();
    }

    /** Replaces all lines with that name by one, where the first of them stood. */
    public M with(HeaderName name, Object value) {
        return withAll(name, Collections.singletonList(value));
    }

    /** Replaces all lines with that name by one line for each value. */
    public M withAll(HeaderName name, List<?> values) {
        int index = indexOf(name);
        List<Header> changed = new ArrayList<>(headers.size() + values.size());
        changed.addAll(headers);
        if (index >= 0) {
            changed.removeIf(header -> header.name() == name);
        }
        int position = index < 0 ? changed.size() : index;
        for (Object value : values) {
            changed.add(position++, Header.of(name, value.toString()));
        }
        return copy(changed, body);
    }

    /** Adds a value before all others of that header. */
    public M withTop(HeaderName name, Object value) {
        List<Header> changed = new ArrayList<>(headers);
        int index = indexOf(name);
        changed.add(index >= 0 ? index : afterVias(), Header.of(name, value.toString()));
        return copy(changed, body);
    }

    /** Adds a value after all others of that header. */
    public M withLast(HeaderName name, Object value) {
        List<Header> changed = new ArrayList<>(headers);
        changed.add(Header.of(name, value.toString()));
        return copy(changed, body);
    }

    public M withoutTop(HeaderName name) {
        List<Header> changed = new ArrayList<>(headers);
        int index = indexOf(name);
        if (index >= 0) {
            Header top = changed.remove(index);
            int comma = Syntax.indexOutsideQuotes(top.value(), ',', 0);
            if (comma >= 0) {
                changed.add(
                        index, top.withValue(top.value().substring(comma + 1).trim()));
            }
        }
        return copy(changed, body);
    }

    public M without(HeaderName... names) {
        List<HeaderName> unwanted = Arrays.asList(names);
        List<Header> kept = new ArrayList<>(headers);
        return copy(kept.removeIf(header -> unwanted.contains(header.name())) ? kept : headers, body);
    }

    /** Drops single values of a header. If none matches, its lines stay exactly as they came. */
    public M withoutValues(HeaderName name, Predicate<String> unwanted) {
        List<String> values = values(name);
        return values.removeIf(unwanted) ? withAll(name, values) : copy(headers, body);
    }

    public M withVia(Via top) {
        return withoutTop(VIA).withTop(VIA, top);
    }

    public M withBody(String contentType, byte[] content) {
        return copy(with(CONTENT_TYPE, contentType).headers, content.clone());
    }

    public M withoutBody() {
        return copy(without(CONTENT_TYPE, CONTENT_DISPOSITION).headers, NO_BODY);
    }

    public byte[] toBytes() {
        StringBuilder text = new StringBuilder(1024).append(startLine()).append("\r\n");
        for (Header header : headers) {
            header.appendTo(text);
        }
        text.append("Content-Length: ").append(body.length).append("\r\n\r\n");
        byte[] head = text.toString().getBytes(ISO_8859_1);
        byte[] whole = Arrays.copyOf(head, head.length + body.length);
        System.arraycopy(body, 0, whole, head.length, body.length);
        return whole;
    }

    @Override
    public String toString() {
        return new String(toBytes(), UTF_8);
    }

    Optional<String> firstValue(HeaderName name) {
        return line(name).map(Header::firstValue);
    }

    private Optional<Header> line(HeaderName name) {
        int index = indexOf(name);
        return index < 0 ? Optional.empty() : Optional.of(headers.get(index));
    }

    private int afterVias() {
        int index = 0;
        while (index < headers.size() && headers.get(index).name() == VIA) {
            index++;
        }
        return index;
    }

    private int indexOf(HeaderName name) {
        for (int i = 0; i < headers.size(); i++) {
            if (headers.get(i).name() == name) {
                return i;
            }
        }
        return -1;
    }
}
