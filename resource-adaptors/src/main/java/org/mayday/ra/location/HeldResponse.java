package org.mayday.ra.location;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.location.LocationObject;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ims.xml.Xml;

/** RFC 5985 6 and RFC 6753 3: the answer to a request for a location. An error is an answer too, and goes in an HTTP 200. */
final class HeldResponse {
    private static final List<String> TYPES = Arrays.asList("any", "geodetic", "civic", "locationURI");

    private HeldResponse() {}

    static String to(byte[] request, LocationObject location) {
        Xml root;
        try {
            root = Xml.parse(request);
        } catch (UnreadableXmlException unreadable) {
            return error("xmlError", "The request cannot be read, as " + unreadable.getMessage());
        }
        if (!root.is(Held.NAMESPACE, "locationRequest")) {
            return error("unsupportedMessage", "Only a locationRequest is answered");
        }
        Optional<Xml> type = root.first(Held.NAMESPACE, "locationType");
        List<String> wanted = Arrays.asList(type.map(Xml::text).orElse("any").split("\\s+", -1));
        if (!TYPES.containsAll(wanted)) {
            return error("xmlError", "The locationType is none of " + String.join(", ", TYPES));
        }
        boolean exact = type.filter(each -> each.attribute("exact").trim().matches("true|1"))
                .isPresent();
        if (!exact || wanted.contains("any") || location.isEmpty()) {
            return of(location);
        }
        boolean geodetic = wanted.contains("geodetic");
        boolean civic = wanted.contains("civic");
        // RFC 6753 3.1: a location URI never leads to another.
        boolean lacking = wanted.contains("locationURI")
                || (geodetic && location.only(true, false).isEmpty())
                || (civic && location.only(false, true).isEmpty());
        return lacking
                ? error("cannotProvideLiType", "The location is not known in that form")
                : of(location.only(geodetic, civic));
    }

    static String of(LocationObject location) {
        return location.isEmpty()
                ? error("locationUnknown", "The caller has no known place yet")
                : Xml.DECLARATION + "<locationResponse xmlns=\"" + Held.NAMESPACE + "\">\n" + location.toXml()
                        + "</locationResponse>\n";
    }

    private static String error(String code, String message) {
        return Xml.DECLARATION + "<error xmlns=\"" + Held.NAMESPACE + "\" code=\"" + code
                + "\"><message xml:lang=\"en\">" + Xml.escape(message) + "</message></error>\n";
    }
}
