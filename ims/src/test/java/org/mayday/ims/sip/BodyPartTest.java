package org.mayday.ims.sip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.CONTENT_ID;

import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class BodyPartTest {
    private static SipRequest with(String contentType, String body) {
        NameAddress anyone = NameAddress.of("sip:a@b");
        return SipRequest.initial("INVITE", "sip:a@b", anyone, anyone).withBody(contentType, body.getBytes(UTF_8));
    }

    @Test
    void partsAreFoundHoweverTheyAreWritten() {
        String body = "preamble\n--a b\ncontent-type: Application/SDP\n\nv=0\n--a b \n"
                + "Content-Type: multipart/related;boundary=in\n\n--in\nContent-Type: application/pidf+xml;charset=utf-8\n"
                + "Content-ID: <x>\nContent-Transfer-Encoding: base64\n\nPHAvPg==\n--in--\n--a b";
        SipRequest request = with("Multipart/Mixed; boundary=\"a b\"", body);
        assertThat(BodyPart.sdpOf(request)).contains("v=0");
        BodyPart location = BodyPart.of(request).get(1);
        assertThat(location.is("application/pidf+xml")).isTrue();
        assertThat(location.header(CONTENT_ID)).contains("<x>");
        assertThat(location.text()).isEqualTo("<p/>");
    }

    @Test
    void removingAPartKeepsTheOthersAndRemovingNoneKeepsTheOctets() {
        SipRequest request = with(
                "multipart/mixed;boundary=b",
                "--b\r\nContent-Type: application/sdp\r\n\r\nv=0\r\n\r\n--b\r\nContent-Type: text/plain\r\n\r\nsecret\r\n--b--");
        SipRequest cut = BodyPart.remove(request, part -> part.is("text/plain"));
        assertThat(BodyPart.of(cut)).extracting(BodyPart::text).containsExactly("v=0\r\n");
        assertThat(BodyPart.remove(request, part -> false).body()).isEqualTo(request.body());
    }

    @Property(seed = "5")
    void anyBodyGivesABoundedNumberOfParts(@ForAll("pieces") List<String> pieces) {
        assertThat(BodyPart.of(with("multipart/mixed;boundary=b", String.join("", pieces))))
                .hasSizeLessThanOrEqualTo(64);
    }

    @Provide
    Arbitrary<List<String>> pieces() {
        return Arbitraries.of(
                        "--b\r\n",
                        "--b--",
                        "\r\n",
                        "x",
                        ":",
                        "Content-Type: multipart/a;boundary=b\r\n",
                        "Content-Type: message/rfc822\r\n\r\n")
                .list()
                .ofMaxSize(300);
    }

    @Test
    void onlyTheSdpAndItsLengthChange() {
        String form =
                "preamble\r\n--b\r\nContent-Type: text/plain\r\nContent-Length: 2\r\n\r\n\u00ff\u00fe\r\n--b\r\nContent-Type: application/sdp\r\ncontent-length: %d\r\n\r\n%s\r\n--b--\r\n";
        SipRequest request = SipRequest.of("INVITE", "urn:service:sos", "<sip:a@b>", "<sip:c@d>", "call", 1)
                .withBody("multipart/mixed;boundary=b", form.formatted(3, "v=0").getBytes(StandardCharsets.ISO_8859_1));
        assertThat(BodyPart.rawSdpOf(request)).contains("v=0");
        assertThat(BodyPart.withRawSdp(request, "v=0\r\ns=$1\r\n").body())
                .asString(StandardCharsets.ISO_8859_1)
                .isEqualTo(form.formatted(11, "v=0\r\ns=$1\r\n"));
    }
}
