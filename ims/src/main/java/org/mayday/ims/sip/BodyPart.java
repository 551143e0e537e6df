package org.mayday.ims.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mayday.ims.sip.HeaderName.CONTENT_LENGTH;
import static org.mayday.ims.sip.HeaderName.CONTENT_TYPE;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.Field;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;

/** A message's body, or one leaf of its multipart body (RFC 5621). */
public final class BodyPart {
    private static final int MOST_PARTS = 64;
    private static final Pattern PART_LENGTH = Pattern.compile("(?im)^(Content-Length:) *\\d+");

    private final String mediaType;
    private final List<Header> headers;
    private final byte[] content;

    private BodyPart(String contentType, List<Header> headers, byte[] content) {
        this.mediaType = mediaTypeOf(contentType);
        this.headers = headers;
        this.content = content;
    }

    /** As many parts as can be read. */
    public static List<BodyPart> of(SipMessage<?> message) {
        if (!message.hasBody()) {
            return Collections.emptyList();
        }
        String contentType = message.header(CONTENT_TYPE).orElse("");
        if (mediaTypeOf(contentType).startsWith("multipart/")) {
            return leaves(contentType, message.body);
        }
        return Collections.singletonList(new BodyPart(contentType, message.headers.asList(), message.body));
    }

    /** The Content-Type of each part, with its parameters. */
    public static List<String> typesOf(SipMessage<?> message) {
        List<String> types = message.lines(CONTENT_TYPE);
        of(message).forEach(part -> part.header(CONTENT_TYPE).ifPresent(types::add));
        return types;
    }

    /** The session description that a message carries. */
    public static Optional<String> sdpOf(SipMessage<?> message) {
        return of(message).stream()
                .filter(part -> part.is("application/sdp"))
                .findFirst()
                .map(BodyPart::text);
    }

    /** The same with each octet as one character, if it stands in the body without a transfer encoding. */
    public static Optional<String> rawSdpOf(SipMessage<?> message) {
        return of(message).stream()
                .filter(part -> part.is("application/sdp"))
                .findFirst()
                .map(part -> new String(part.content, ISO_8859_1))
                .filter(sdp -> !sdp.isEmpty() && new String(message.body, ISO_8859_1).contains(sdp));
    }

    /** The message with other octets in the place of {@link #rawSdpOf}. The rest of its body stays byte for byte. */
    public static <M extends SipMessage<M>> M withRawSdp(M message, String sdp) {
        Optional<String> old = rawSdpOf(message);
        if (!old.isPresent()) {
            return message;
        }
        String body = new String(message.body, ISO_8859_1);
        int start = body.indexOf(old.get());
        int headers = Math.max(body.lastIndexOf("\n--", start), 0);
        String changed = body.substring(0, headers)
                + PART_LENGTH.matcher(body.substring(headers, start)).replaceFirst("$1 " + sdp.length())
                + sdp
                + body.substring(start + old.get().length());
        return message.withBody(message.header(CONTENT_TYPE).orElse(""), changed.getBytes(ISO_8859_1));
    }

    /** The message without the parts that match. If none does, its body stays byte for byte. */
    public static <M extends SipMessage<M>> M remove(M message, Predicate<BodyPart> unwanted) {
        List<BodyPart> kept = new ArrayList<>(of(message));
        if (!kept.removeIf(unwanted)) {
            return message;
        }
        if (kept.isEmpty()) {
            return message.withoutBody();
        }
        if (kept.size() == 1 && kept.get(0).is("application/sdp")) {
            return message.withoutBody().withBody("application/sdp", kept.get(0).content);
        }
        String boundary = Syntax.uniqueToken();
        StringBuilder body = new StringBuilder();
        for (BodyPart part : kept) {
            body.append("--").append(boundary).append("\r\n");
            part.headers.forEach(header -> body.append(header).append("\r\n"));
            body.append("\r\n").append(new String(part.content, ISO_8859_1)).append("\r\n");
        }
        body.append("--").append(boundary).append("--\r\n");
        return message.withBody(
                "multipart/mixed;boundary=" + boundary, body.toString().getBytes(ISO_8859_1));
    }

    private static List<BodyPart> leaves(String contentType, byte[] body) {
        List<BodyPart> parts = new ArrayList<>();
        List<Header> headers = new ArrayList<>();
        MimeTokenStream stream = new MimeTokenStream(MimeConfig.PERMISSIVE);
        stream.parseHeadless(new ByteArrayInputStream(body), contentType);
        int seen = 0;
        try {
            for (EntityState state = stream.getState();
                    state != EntityState.T_END_OF_STREAM && seen <= MOST_PARTS;
                    state = stream.next()) {
                if (state == EntityState.T_START_HEADER) {
                    headers = new ArrayList<>();
                    seen++;
                } else if (state == EntityState.T_FIELD) {
                    keep(stream.getField(), headers);
                } else if (state == EntityState.T_BODY) {
                    byte[] content = read(stream.getDecodedInputStream());
                    parts.add(new BodyPart(stream.getBodyDescriptor().getMimeType(), headers, content));
                }
            }
        } catch (IOException | MimeException broken) {
            return parts;
        }
        return parts;
    }

    /** The content is kept decoded, so what describes its encoding no longer holds. */
    private static void keep(Field field, List<Header> headers) {
        String name = field.getName();
        if (!name.equalsIgnoreCase("Content-Transfer-Encoding") && HeaderName.of(name) != CONTENT_LENGTH) {
            headers.add(Header.asSpelt(name, field.getBody()));
        }
    }

    private static byte[] read(InputStream in) throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        byte[] chunk = new byte[2048];
        for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
            content.write(chunk, 0, count);
        }
        return content.toByteArray();
    }

    private static String mediaTypeOf(String contentType) {
        int semicolon = contentType.indexOf(';');
        return (semicolon < 0 ? contentType : contentType.substring(0, semicolon))
                .trim()
                .toLowerCase(Locale.ROOT);
    }

    public boolean is(String type) {
        return mediaType.equals(type);
    }

    /** A header of the part; for a body that is no multipart, of the message. */
    public Optional<String> header(HeaderName name) {
        return headers.stream()
                .filter(header -> header.name() == name)
                .findFirst()
                .map(Header::value);
    }

    public byte[] content() {
        return content.clone();
    }

    public String text() {
        return new String(content, UTF_8);
    }
}
