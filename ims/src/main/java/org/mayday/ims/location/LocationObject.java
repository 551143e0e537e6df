package org.mayday.ims.location;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Locale;
import java.util.UUID;
import org.mayday.ims.CivicAddress;
import org.mayday.ims.Position;
import org.mayday.ims.SizedOctets;
import org.mayday.ims.xml.Xml;

/** An immutable PIDF-LO (RFC 4119, RFC 5139, RFC 5491). Each shape and each address has a tuple of its own. */
public final class LocationObject {
    private static final String WGS84 = " srsName=\"urn:ogc:def:crs:EPSG::4326\"";

    private final String domain;
    private final String providedBy;
    private final String shapes;
    private final String addresses;

    /** {@code providedBy} is the XML that says who provides the location, or nothing. */
    public LocationObject(String domain, String providedBy) {
        this(domain, providedBy, "", "");
    }

    private LocationObject(String domain, String providedBy, String shapes, String addresses) {
        this.domain = domain;
        this.providedBy = providedBy;
        this.shapes = shapes;
        this.addresses = addresses;
    }

    /**
     * A point, or with a radius a circle. Nobody has said how likely it is that the caller is inside (RFC 7459 4).
     *
     * @param method a token of RFC 4119 6.1, or nothing
     */
    public LocationObject with(Position centre, double radiusMetres, String method, Instant time) {
        String position = "<gml:pos>" + centre + "</gml:pos>";
        String radius =
                "<gs:radius uom=\"urn:ogc:def:uom:EPSG::9001\">" + Math.round(Math.ceil(radiusMetres)) + "</gs:radius>";
        String confidence = "<confidence xmlns=\"urn:ietf:params:xml:ns:geopriv:conf\">unknown</confidence>";
        String shape = radiusMetres > 0
                ? "<gs:Circle" + WGS84 + ">" + position + radius + "</gs:Circle>" + confidence
                : "<gml:Point" + WGS84 + ">" + position + "</gml:Point>";
        return new LocationObject(domain, providedBy, shapes + tuple(shape, method, time), addresses);
    }

    public LocationObject with(CivicAddress address, String method, Instant time) {
        return new LocationObject(domain, providedBy, shapes, addresses + tuple(civicAddress(address), method, time));
    }

    public LocationObject only(boolean geodetic, boolean civic) {
        return new LocationObject(domain, providedBy, geodetic ? shapes : "", civic ? addresses : "");
    }

    /** The elements are in the order of RFC 5139's schema, which wants the country in capitals. */
    public static String civicAddress(CivicAddress address) {
        StringBuilder xml = new StringBuilder("<civicAddress xmlns=\"" + PidfLo.CIVIC + "\">");
        for (CivicAddress.Element element : address.elements()) {
            String value = address.get(element).orElse("");
            xml.append(Xml.element(
                    element.toString(),
                    element == CivicAddress.Element.COUNTRY ? value.toUpperCase(Locale.ROOT) : value));
        }
        return xml.append("</civicAddress>").toString();
    }

    /** The length of what is there makes an id that no other tuple has. */
    private String tuple(String location, String method, Instant time) {
        return "<tuple id=\"l" + (shapes.length() + addresses.length()) + "\"><status><gp:geopriv>"
                + "<gp:location-info>" + location + "</gp:location-info><gp:usage-rules/>"
                + (method.isEmpty() ? "" : Xml.element("gp:method", method))
                + (providedBy.isEmpty() ? "" : "<gp:provided-by>" + providedBy + "</gp:provided-by>")
                + "</gp:geopriv></status>"
                + Xml.element("timestamp", time.truncatedTo(ChronoUnit.SECONDS).toString()) + "</tuple>\n";
    }

    public boolean isEmpty() {
        return shapes.isEmpty() && addresses.isEmpty();
    }

    public void writeTo(DataOutput out) throws IOException {
        for (String text : Arrays.asList(domain, providedBy, shapes, addresses)) {
            SizedOctets.write(text.getBytes(UTF_8), out);
        }
    }

    public static LocationObject readFrom(DataInput in) throws IOException {
        return new LocationObject(text(in), text(in), text(in), text(in));
    }

    private static String text(DataInput in) throws IOException {
        return new String(SizedOctets.read(in), UTF_8);
    }

    /** The presence element, without an XML declaration. Its entity names nobody (RFC 5985 6.6). */
    public String toXml() {
        return "<presence xmlns=\"urn:ietf:params:xml:ns:pidf\" xmlns:gp=\"urn:ietf:params:xml:ns:pidf:geopriv10\""
                + " xmlns:gml=\"" + GeoShape.GML + "\" xmlns:gs=\"" + GeoShape.SHAPES + "\""
                + " entity=\"pres:" + UUID.randomUUID() + '@' + Xml.escape(domain) + "\">\n" + shapes + addresses
                + "</presence>\n";
    }
}
