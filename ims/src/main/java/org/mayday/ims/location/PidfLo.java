package org.mayday.ims.location;

import java.io.Serializable;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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

    private final double uncertainty;
    private final @Nullable Instant time;

    private PidfLo(
            @Nullable Position position, double uncertainty, @Nullable Instant time, @Nullable CivicAddress address) {
        this.uncertainty = uncertainty;
        this.time = time;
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
        double uncertainty = 0;
        Instant time = null;
        for (Xml holder : holders(document)) {
            for (Xml element : locationElements(holder)) {
                try {
                    if (address == null && element.is(CIVIC, "civicAddress")) {
                        address = civicAddress(element);
                    } else if (position == null && GeoShape.isShape(element)) {
                        position = fix(element);
                        uncertainty = GeoShape.uncertaintyOf(element, position);
                        time = timestampOf(holder);
                    }
                } catch (UnreadableXmlException unusable) {
                    flaw = String.valueOf(unusable.getMessage());
                }
            }
        }
        if (position == null && address == null) {
            throw new UnreadableXmlException(flaw);
        }
        return new PidfLo(position, uncertainty, time, address);
    }

    /** RFC 5491 3 rule 8: devices first, then tuples, then persons. */
    private static List<Xml> holders(Xml document) {
        List<Xml> holders = document.all(DATA_MODEL, "device");
        holders.addAll(document.all(PIDF, "tuple"));
        holders.addAll(document.all(DATA_MODEL, "person"));
        holders.add(document);
        return holders;
    }

    private static List<Xml> locationElements(Xml holder) {
        List<Xml> elements = new ArrayList<>();
        holder.all(GEOPRIV, "location-info").forEach(info -> elements.addAll(info.children()));
        return elements;
    }

    /** Senders put it in either namespace, and some leave out the zone. One that cannot be read counts as absent. */
    private static @Nullable Instant timestampOf(Xml holder) {
        String text = Stream.of(DATA_MODEL, PIDF)
                .flatMap(namespace -> holder.all(namespace, "timestamp").stream())
                .map(Xml::text)
                .findFirst()
                .orElse("");
        try {
            return OffsetDateTime.parse(text.matches(".*T[\\d:.]+") ? text + 'Z' : text)
                    .toInstant();
        } catch (DateTimeParseException unreadable) {
            return null;
        }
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

    /** How far from the position the caller may be, in metres; 0 for a point. */
    public double uncertainty() {
        return uncertainty;
    }

    /** When the position was found. */
    public Optional<Instant> time() {
        return Optional.ofNullable(time);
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
