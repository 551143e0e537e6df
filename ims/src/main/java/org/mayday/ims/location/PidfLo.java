package org.mayday.ims.location;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.CivicAddress;
import org.mayday.ims.Position;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ims.xml.Xml;

/** What routing can use of a location object (RFC 4119, RFC 5491, RFC 5139): a position, a civic address, or both. */
public final class PidfLo implements Serializable {
    public static final String MEDIA_TYPE = "application/pidf+xml";
    public static final String CIVIC = "urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr";
    public static final String GML = GeoShape.GML;

    private static final long serialVersionUID = 1L;
    private static final String PIDF = "urn:ietf:params:xml:ns:pidf";
    private static final String DATA_MODEL = "urn:ietf:params:xml:ns:pidf:data-model";
    private static final String GEOPRIV = "urn:ietf:params:xml:ns:pidf:geopriv10";

    private final @Nullable Position position;
    private final @Nullable CivicAddress address;

    private PidfLo(@Nullable Position position, @Nullable CivicAddress address) {
        this.position = position;
        this.address = address;
    }

    /**
     * Reads a presence document, or a document that holds one.
     *
     * @throws UnreadableXmlException if it has no usable location
     */
    public static PidfLo of(Xml document) throws UnreadableXmlException {
        Position position = null;
        CivicAddress address = null;
        String flaw = "it holds no location";
        for (Xml element : locationElements(document)) {
            try {
                if (address == null && element.is(CIVIC, "civicAddress")) {
                    address = civicAddress(element);
                } else if (position == null && GeoShape.isShape(element)) {
                    position = fix(element);
                }
            } catch (UnreadableXmlException unusable) {
                flaw = String.valueOf(unusable.getMessage());
            }
        }
        if (position == null && address == null) {
            throw new UnreadableXmlException(flaw);
        }
        return new PidfLo(position, address);
    }

    /** RFC 5491 3 rule 8: devices first, then tuples, then persons. */
    private static List<Xml> locationElements(Xml document) {
        List<Xml> holders = document.all(DATA_MODEL, "device");
        holders.addAll(document.all(PIDF, "tuple"));
        holders.addAll(document.all(DATA_MODEL, "person"));
        holders.add(document);
        List<Xml> elements = new ArrayList<>();
        for (Xml holder : holders) {
            holder.all(GEOPRIV, "location-info").forEach(info -> elements.addAll(info.children()));
        }
        return elements;
    }

    private static Position fix(Xml shape) throws UnreadableXmlException {
        Position centre = GeoShape.centreOf(shape);
        if (!centre.isFix()) {
            throw new UnreadableXmlException("its position is 0, 0, which means no fix");
        }
        return centre;
    }

    private static CivicAddress civicAddress(Xml element) throws UnreadableXmlException {
        Map<CivicAddress.Element, String> parts = new EnumMap<>(CivicAddress.Element.class);
        for (Xml part : element.children()) {
            if (part.isIn(CIVIC)) {
                CivicAddress.Element.parse(part.name()).ifPresent(name -> parts.putIfAbsent(name, part.text()));
            }
        }
        // ISO 3166 leaves ZZ to its users, and Android writes it for "unknown".
        parts.computeIfPresent(CivicAddress.Element.COUNTRY, (name, code) -> code.equalsIgnoreCase("ZZ") ? null : code);
        return CivicAddress.of(parts).orElseThrow(() -> new UnreadableXmlException("its address is empty"));
    }

    public Optional<Position> position() {
        return Optional.ofNullable(position);
    }

    public Optional<CivicAddress> address() {
        return Optional.ofNullable(address);
    }

    /** A country alone says less than any cell does. */
    public boolean namesOnlyACountry() {
        return position == null
                && address != null
                && address.elements().equals(EnumSet.of(CivicAddress.Element.COUNTRY));
    }
}
