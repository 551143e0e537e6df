package org.mayday.ra.location;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ims.xml.Xml;
import org.mayday.ra.location.type.HeldAnswer;
import org.mayday.ra.location.type.LostAnswer;

class LostTest {
    private static final List<URI> SERVERS =
            List.of(URI.create("http://a.example/"), URI.create("http://b.example/"), URI.create("http://c.example/"));

    private final AtomicLong now =
            new AtomicLong(Instant.parse("2026-01-01T00:00:00Z").toEpochMilli());
    private final Deque<String> answers = new ArrayDeque<>();
    private final List<String> asked = new ArrayList<>();
    private final List<String> queries = new ArrayList<>();
    private final Lost lost = new Lost(this::post, now::get);

    private CompletableFuture<Xml> post(URI target, String mediaType, String document, long waitMillis) {
        asked.add(target.getHost());
        queries.add(document);
        try {
            return CompletableFuture.completedFuture(Xml.parse(answers.remove()
                    .replaceFirst("[ >]", " xmlns='urn:ietf:params:xml:ns:lost1'$0")
                    .getBytes(UTF_8)));
        } catch (UnreadableXmlException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    private static String mapping(String expires) {
        return "<findServiceResponse><mapping expires='" + expires
                + "'><uri>xmpp:a@b</uri><uri>sip:a@b</uri></mapping></findServiceResponse>";
    }

    private LostAnswer find(List<URI> servers) throws UnreadableXmlException {
        String document = "<a xmlns='urn:ietf:params:xml:ns:pidf:geopriv10'><location-info><civicAddress xmlns='"
                + PidfLo.CIVIC + "'><A3>A &amp; B</A3><country>DE</country></civicAddress></location-info></a>";
        return lost.findService(servers, ServiceUrn.SOS, PidfLo.of(Xml.parse(document.getBytes(UTF_8))), 1000)
                .join();
    }

    @Test
    void aMappingIsKeptUntilItExpires() throws UnreadableXmlException {
        answers.addAll(List.of(mapping("2026-01-01T01:01:00+01:00"), mapping("NO-CACHE"), mapping("NO-CACHE")));
        assertThat(find(SERVERS).uris()).containsExactly("sip:a@b");
        now.addAndGet(59_000);
        find(SERVERS);
        assertThat(asked).hasSize(1);
        now.addAndGet(1000);
        find(SERVERS);
        find(SERVERS);
        assertThat(asked).hasSize(3);
        assertThat(queries.get(0)).contains("profile=\"civic\"", "<country>DE</country><A3>A &#38; B</A3>");
    }

    @Test
    void aLongMappingIsUsedButNotKept() throws UnreadableXmlException {
        String answer = mapping("NO-EXPIRATION").replace("sip:a", "sip:" + "a".repeat(2000));
        answers.addAll(List.of(answer, answer));
        find(SERVERS);

        assertThat(find(SERVERS).uris()).hasSize(1);
        assertThat(asked).hasSize(2);
    }

    @Test
    void aRedirectIsFollowedToAListedServer() throws UnreadableXmlException {
        answers.addAll(List.of("<redirect target='c.example'/>", mapping("NO-CACHE")));
        assertThat(find(SERVERS).uris()).isNotEmpty();
        assertThat(asked).containsExactly("a.example", "c.example");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<redirect target='x.example'/>       | redirected to x.example",
                "<errors><notFound/></errors>         | answered notFound",
                "<findServiceResponse />              | no SIP or tel URI",
                "<html>                               | no well-formed XML"
            })
    void noMappingComesWithItsCause(String answer, String cause) throws UnreadableXmlException {
        answers.add(answer);
        assertThat(find(SERVERS.subList(0, 1)).problem()).contains(cause);
    }

    @Test
    void aHeldErrorInsideAnHttp200IsNoLocation() throws UnreadableXmlException {
        Xml error = Xml.parse(
                "<error xmlns='urn:ietf:params:xml:ns:geopriv:held' code='locationUnknown'/>".getBytes(UTF_8));
        HeldAnswer answer = Held.dereference(
                        (target, type, body, wait) -> CompletableFuture.completedFuture(error), SERVERS.get(0), 1)
                .join();
        assertThat(answer.location()).isEmpty();
        assertThat(answer.problem()).contains("locationUnknown");
    }
}
