package org.mayday.ra.location;

import java.net.URI;
import java.util.concurrent.CompletableFuture;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ims.xml.Xml;
import org.mayday.ra.location.type.HeldAnswer;

/** RFC 6753: dereferences a location URI by HELD. */
final class Held {
    static final String MEDIA_TYPE = "application/held+xml";
    static final String NAMESPACE = "urn:ietf:params:xml:ns:geopriv:held";
    private static final String REQUEST = Xml.DECLARATION
            + "<locationRequest xmlns=\"" + NAMESPACE + "\" responseTime=\"emergencyRouting\">"
            + "<locationType exact=\"false\">geodetic civic</locationType></locationRequest>\n";

    private Held() {}

    static CompletableFuture<HeldAnswer> dereference(XmlPoster http, URI location, long waitMillis) {
        return http.post(location, MEDIA_TYPE, REQUEST, waitMillis)
                .thenApply(Held::read)
                .exceptionally(failure -> failure.getCause() instanceof XmlPoster.Redirection
                        ? HeldAnswer.moved(((XmlPoster.Redirection) failure.getCause()).target)
                        : HeldAnswer.failed(XmlPoster.problemOf(failure)));
    }

    /** An error comes inside an HTTP 200. Some servers send the presence document bare. */
    private static HeldAnswer read(Xml document) {
        if (document.is(NAMESPACE, "error")) {
            return HeldAnswer.failed("the server answered " + document.attribute("code"));
        }
        try {
            return HeldAnswer.found(PidfLo.of(document));
        } catch (UnreadableXmlException unusable) {
            return HeldAnswer.failed(String.valueOf(unusable.getMessage()));
        }
    }
}
