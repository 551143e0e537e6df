package org.mayday.ra.location;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ims.xml.Xml;
import org.mayday.ra.location.type.HeldAnswer;
import org.mayday.ra.location.type.LostAnswer;
import org.mayday.tests.fuzz.Corpus;
import org.mayday.tests.fuzz.Mutator;

class LookupFuzzTest {
    private static final URI SERVER = URI.create("http://127.0.0.1:9/");

    private static XmlPoster answering(String document) {
        return (target, type, query, wait) -> {
            try {
                return CompletableFuture.completedFuture(Xml.parse(Mutator.octets(document)));
            } catch (UnreadableXmlException unreadable) {
                return CompletableFuture.failedFuture(unreadable);
            }
        };
    }

    /** A failure of the reader itself would be reported as the server's. */
    private static void assertIsACause(String problem) {
        assertThat(problem).matches("(?s)(the server|it|its|a|the) .*").doesNotContain("Exception", "because");
    }

    @Provide
    Arbitrary<String> lost() {
        return Mutator.of(
                "<findServiceResponse xmlns='urn:ietf:params:xml:ns:lost1'><mapping expires='2030-01-01T01:01:00+01:00'>"
                        + "<uri>xmpp:a@lab.example</uri><uri>sip:a@127.0.0.1:9;transport=tcp</uri></mapping></findServiceResponse>",
                "<errors xmlns='urn:ietf:params:xml:ns:lost1'><notFound/></errors>",
                "<redirect xmlns='urn:ietf:params:xml:ns:lost1' target='lost.lab.example'/>");
    }

    @Property(seed = "17")
    void lost(@ForAll("lost") String document) throws UnreadableXmlException {
        PidfLo place = PidfLo.of(Xml.parse(Mutator.octets(Corpus.presence(Corpus.PLACES.get(0)))));
        LostAnswer answer = new Lost(answering(document), () -> 0)
                .findService(List.of(SERVER), ServiceUrn.SOS, place, 1000)
                .join();

        assertThat(answer.uris()).allSatisfy(uri -> assertThat(uri).doesNotContain(" ", "\r", "\n", ">"));
        if (answer.uris().isEmpty()) {
            assertIsACause(answer.problem());
        }
    }

    @Provide
    Arbitrary<String> held() {
        return Mutator.of(
                "<locationResponse xmlns='urn:ietf:params:xml:ns:geopriv:held'>" + Corpus.presence(Corpus.PLACES.get(1))
                        + "</locationResponse>",
                "<error xmlns='urn:ietf:params:xml:ns:geopriv:held' code='locationUnknown'/>");
    }

    @Property(seed = "18")
    void held(@ForAll("held") String document) {
        HeldAnswer answer = Held.dereference(answering(document), SERVER, 1000).join();

        if (answer.location().isEmpty()) {
            assertIsACause(answer.problem());
        }
    }
}
