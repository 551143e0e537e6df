package org.mayday.ims.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.mayday.ims.sip.HeaderName.CONTENT_DISPOSITION;
import static org.mayday.ims.sip.HeaderName.CONTENT_ID;
import static org.mayday.ims.sip.HeaderName.CONTENT_TYPE;

import java.util.Arrays;

/** RFC 2046 5.1.3: adds parts to a message's body. What is there stays octet for octet. */
public final class Multipart {
    private Multipart() {}

    /** The part is optional for its receiver, and is named by a {@code cid:} URI in some header (RFC 5621 9). */
    public static <M extends SipMessage<M>> M add(M message, String contentType, String contentId, byte[] content) {
        M mixed = closingOf(message) < 0 ? wrapped(message) : message;
        String body = new String(mixed.body(), ISO_8859_1);
        int closing = closingOf(mixed);
        String part = "--" + boundaryOf(mixed) + "\r\nContent-Type: " + contentType + "\r\nContent-ID: <" + contentId
                + ">\r\n" + "Content-Disposition: by-reference;handling=optional\r\n\r\n"
                + new String(content, ISO_8859_1) + "\r\n";
        String longer = body.substring(0, closing) + part + body.substring(closing);
        return mixed.withBody(mixed.header(CONTENT_TYPE).orElse(""), longer.getBytes(ISO_8859_1));
    }

    /** The body, if there is one, as the only part of a multipart/mixed. The headers that describe it go with it. */
    private static <M extends SipMessage<M>> M wrapped(M message) {
        String boundary = Syntax.uniqueToken();
        StringBuilder body = new StringBuilder();
        if (message.hasBody()) {
            body.append("--").append(boundary).append("\r\n");
            for (HeaderName name : Arrays.asList(CONTENT_TYPE, CONTENT_ID, CONTENT_DISPOSITION)) {
                message.header(name)
                        .ifPresent(value ->
                                body.append(name).append(": ").append(value).append("\r\n"));
            }
            body.append("\r\n").append(new String(message.body(), ISO_8859_1)).append("\r\n");
        }
        body.append("--").append(boundary).append("--\r\n");
        return message.without(CONTENT_ID, CONTENT_DISPOSITION)
                .withBody(
                        "multipart/mixed;boundary=" + boundary, body.toString().getBytes(ISO_8859_1));
    }

    /** Where the closing delimiter of a multipart/mixed body begins, or -1. */
    private static int closingOf(SipMessage<?> message) {
        String boundary = boundaryOf(message);
        return boundary.isEmpty() ? -1 : new String(message.body(), ISO_8859_1).lastIndexOf("--" + boundary + "--");
    }

    private static String boundaryOf(SipMessage<?> message) {
        String type = message.header(CONTENT_TYPE).orElse("");
        return type.regionMatches(true, 0, "multipart/mixed", 0, 15)
                ? Parameters.parse(type).get("boundary").orElse("")
                : "";
    }
}
