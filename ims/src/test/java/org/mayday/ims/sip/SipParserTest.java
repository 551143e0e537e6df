package org.mayday.ims.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.REASON;
import static org.mayday.ims.sip.HeaderName.SUPPORTED;
import static org.mayday.ims.sip.HeaderName.VIA;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class SipParserTest {
    private static final String HEAD = """
            INVITE urn:service:sos SIP/2.0\r
            v: SIP/2.0/UDP 192.0.2.7:5070;branch=z9hG4bK1, SIP / 2.0 / TCP [2001:db8::1]\r
            f: "A, \\"B\\" <x>" <sip:a@b>;tag=1\r
            t: <urn:service:sos>\r
            i: call-1\r
            CSeq: 7  INVITE\r
            """;

    static SipMessage<?> parse(String text) throws MalformedSipException {
        byte[] octets = text.getBytes(ISO_8859_1);
        return SipParser.datagram(octets, octets.length);
    }

    private static Optional<Integer> refusalOf(String text) {
        try {
            throw new AssertionError("it was read: " + parse(text));
        } catch (MalformedSipException fault) {
            return fault.refusal().map(SipResponse::status);
        }
    }

    @Test
    void readsCompactFormsListsAndFoldedLines() throws MalformedSipException {
        SipMessage<?> request =
                parse("\r\n" + HEAD + "supported: timer,\r\n\t100rel\r\nl: 2\r\n\r\nhi and stray octets");
        assertThat(request.callId()).isEqualTo("call-1");
        assertThat(request.sequenceNumber()).isEqualTo(7);
        assertThat(request.tag(FROM)).isEqualTo("1");
        assertThat(request.values(SUPPORTED)).containsExactly("timer", "100rel");
        assertThat(request.via().sentBy()).hasToString("192.0.2.7:5070");
        assertThat(request.withoutTop(VIA).via().sentBy()).hasToString("[2001:db8::1]");
        assertThat(request.body()).asString().isEqualTo("hi");
    }

    @Test
    void aDatagramWithoutContentLengthIsAllBody() throws MalformedSipException {
        assertThat(parse(HEAD.replace("\r", "") + "\nv=0\n").body()).asString().isEqualTo("v=0\n");
    }

    @Test
    void aRequestThatCanBeAnsweredGets400WithItsCause() {
        assertThat(refusalOf(HEAD + "Content-Length: 9\r\n\r\nshort")).contains(400);
        assertThat(refusalOf(HEAD.replace("7  INVITE", "7 BYE") + "\r\n")).contains(400);
        assertThat(refusalOf(HEAD.replace("i: call-1\r\n", "") + "\r\n")).contains(400);
        assertThat(refusalOf(HEAD.replace("v: ", "x-v: ") + "\r\n")).isEmpty();
    }

    @Test
    void aValueCannotStartAnotherLine() throws MalformedSipException {
        SipMessage<?> changed = parse(HEAD + "\r\n").with(REASON, "x\r\nP-Asserted-Identity: <tel:1>");
        assertThat(parse(changed.toString()).has(P_ASSERTED_IDENTITY)).isFalse();
    }

    @Test
    void aCharacterWhoseLowOctetIsALineFeedCannotEither() throws MalformedSipException {
        SipMessage<?> changed = parse(HEAD + "\r\n").with(REASON, "xčĊP-Asserted-Identity: <tel:1>");
        assertThat(changed.toString()).contains("\r\nReason: x??P-Asserted-Identity: <tel:1>\r\n");
    }

    @Test
    void everyKnownNameIsReadInAnyCase() throws MalformedSipException {
        for (HeaderName name : EnumSet.complementOf(EnumSet.of(HeaderName.OTHER, HeaderName.CONTENT_LENGTH))) {
            String lines = name + ": a\r\n" + name.toString().toUpperCase(Locale.ROOT) + " : b\r\n" + name + "x: c\r\n";
            assertThat(parse(HEAD + lines + "\r\n").lines(name)).endsWith("a", "b");
        }
    }

    @Property(seed = "1")
    void anyHeaderValueAndBodyGoOnAsTheyCame(@ForAll("headerValues") String value, @ForAll @Size(max = 200) byte[] body)
            throws MalformedSipException {
        String text = HEAD + "X-Any: " + value + "\r\nDate: " + value + "\r\nContent-Length: " + body.length
                + "\r\n\r\n" + new String(body, ISO_8859_1);
        assertThat(parse(text).toBytes()).isEqualTo(text.getBytes(ISO_8859_1));
    }

    @Provide
    Arbitrary<String> headerValues() {
        return Arbitraries.strings()
                .withCharRange(' ', '\u00ff')
                .ofMaxLength(60)
                .map(String::trim);
    }

    @Property(seed = "2", tries = 5000)
    void aMutatedMessageIsRefusedOrCanBeUsed(@ForAll("mutations") String text) {
        SipMessage<?> message;
        try {
            message = parse(text);
        } catch (MalformedSipException fault) {
            assertThat(fault.getMessage()).isNotBlank();
            return;
        }
        message.addresses(FROM).forEach(NameAddress::sipUri);
        assertThat(message.via()
                        .receivedFrom(new InetSocketAddress(InetAddress.getLoopbackAddress(), 1))
                        .toString())
                .startsWith("SIP/2.0/");
        assertThat(((SipRequest) message).response(Status.OK).callId()).isEqualTo(message.callId());
    }

    @Provide
    Arbitrary<String> mutations() {
        String whole = HEAD + "Content-Length: 2\r\n\r\nhi";
        Arbitrary<String> noise =
                Arbitraries.strings().withChars("\r\n\t <>\",;:=[]\\/0@\0").ofMaxLength(4);
        return Combinators.combine(
                        Arbitraries.integers().between(0, whole.length()),
                        Arbitraries.integers().between(0, 6),
                        noise)
                .as((at, cut, text) ->
                        whole.substring(0, at) + text + whole.substring(Math.min(at + cut, whole.length())));
    }
}
