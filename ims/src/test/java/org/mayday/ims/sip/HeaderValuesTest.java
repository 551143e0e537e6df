package org.mayday.ims.sip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.CONTACT;

import java.net.InetSocketAddress;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mayday.ims.IpLiteral;

/** The grammar of RFC 3261 25.1, rule by rule. */
class HeaderValuesTest {
    @Test
    void parametersAfterAnAddrSpecBelongToTheHeader() {
        NameAddress bare = NameAddress.parse("sip:a@b;tag=1").orElseThrow();
        NameAddress enclosed =
                NameAddress.parse("\"x;<\" <sip:a@b;sos> ; Expires = 60").orElseThrow();
        assertThat(bare.uri()).isEqualTo("sip:a@b");
        assertThat(bare.parameters().get("tag")).contains("1");
        assertThat(enclosed.sipUri().orElseThrow().parameters().has("sos")).isTrue();
        assertThat(enclosed.parameters().number("expires")).hasValue(60);
    }

    @Test
    void aUserPartMayHoldParametersAndARouteHoldsNoHeaders() {
        SipUri uri = SipUri.parse("SIP:112;phone-context=x@[2001:db8::1]:5070;transport=TCP?Subject=a%20b")
                .orElseThrow();
        assertThat(uri.user()).isEqualTo("112;phone-context=x");
        assertThat(uri.transport()).contains(Transport.TCP);
        assertThat(uri.asRoute()).isEqualTo("<sip:112;phone-context=x@[2001:db8::1]:5070;transport=TCP;lr>");
        assertThat(Syntax.embedded("sip:a?x=1&m=%3Ctel:1%3E", CONTACT)).containsExactly("<tel:1>");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<sip:user@host:5060;lr>              | user",
                "sip:user@host;tag=1                  | user",
                "\"sip:other@<x>\" <sips:user@[::1]> | user",
                "<sip:host;lr>;note=\"a@b\"          | ''",
                "<sip:user@host                       | ''",
                "user@host                            | ''"
            })
    void theUserPartIsFoundWithoutReadingTheRest(String value, String user) {
        assertThat(NameAddress.userOf(value)).isEqualTo(user);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a b", "a:70000", "a:", "[::1", "[nonsense]", "[::1]x:5"})
    void whatIsNoHostPort(String text) {
        assertThat(HostPort.parse(text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "SIP/2.0/UDP 192.0.2.1:5060;rport,                 192.0.2.1,    5060, false",
        "SIP/2.0/UDP 192.0.2.1:5060;rport,                 192.0.2.1,    9988, true",
        "SIP/2.0/UDP 10.1.1.1:4540;received=10.1.1.1,      192.0.2.1,    4540, true",
        "SIP/2.0/TCP 192.0.2.1:5060;rport,                 192.0.2.1,    9988, false",
        "SIP/2.0/UDP [2001:db8::1]:5060;rport,             2001:db8::1,  5060, false"
    })
    void aNatShowsInWhatTheReceiverNotes(String via, String source, int port, boolean nat) {
        InetSocketAddress from = new InetSocketAddress(IpLiteral.parse(source).orElseThrow(), port);
        assertThat(Via.parse(via).orElseThrow().receivedFrom(from).showsNat()).isEqualTo(nat);
    }

    @Property(seed = "3")
    void aQuotedStringHoldsAnyTextAsOneValue(@ForAll("texts") String text) {
        String quoted = Syntax.quote(text);
        assertThat(Syntax.split(quoted + ", next", ',')).containsExactly(quoted, "next");
        assertThat(Parameters.parse("a=" + quoted + ";b").get("a")).contains(text);
    }

    @Property(seed = "4", tries = 3000)
    void whatIsReadIsWrittenSoThatItReadsTheSame(@ForAll("texts") String text) {
        SipUri.parse("sip:" + text)
                .ifPresent(uri -> assertThat(SipUri.parse(uri.toString()).map(SipUri::hostPort))
                        .contains(uri.hostPort()));
        NameAddress.parse(text)
                .ifPresent(
                        address -> assertThat(NameAddress.isUri(address.uri())).isTrue());
        assertThat(text).contains(NameAddress.userOf(text));
        assertThat(Syntax.unescape(text).length()).isLessThanOrEqualTo(text.length());
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.strings().withChars("ab1:@;=,<>\"\\ %?[].é火").ofMaxLength(16);
    }
}
