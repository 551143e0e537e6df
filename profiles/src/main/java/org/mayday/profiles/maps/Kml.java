package org.mayday.profiles.maps;

import com.fasterxml.aalto.UncheckedStreamException;
import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.locationtech.jts.geom.Coordinate;
import org.mayday.profiles.csv.HeapLimit;
import org.mayday.profiles.csv.TextFile;
import org.mayday.profiles.table.BadValueException;

/** Reads the placemarks of a KML file. Links to other files are not followed. */
public final class Kml implements Layer {
    private static final int DEEPEST = 64;
    private static final int CHARACTERS_SEARCHED = 4096;
    private static final long HEAP_PER_BYTE = 5;
    private static final Pattern ROOT = Pattern.compile("(?s)\\s*<(?:.*<)?(?:\\w+:)?kml[\\s>].*");
    private static final Pattern DECLARED = Pattern.compile("<\\?xml[^>]*encoding=[\"']([\\w-]+)");
    private static final Pattern SPACED_COMMA = Pattern.compile("(?<!\\s)\\s*+,\\s*+");
    private static final String NUMBER = "([+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,3})?)";
    private static final Pattern TUPLE = Pattern.compile(NUMBER + "," + NUMBER + "(?:," + NUMBER + ")?");

    private final TextFile text;
    private final Consumer<String> leftOut;

    /** {@code leftOut} hears of pins, paths and links, which a hand-drawn map has among its polygons. */
    public Kml(TextFile text, Consumer<String> leftOut) {
        HeapLimit.require(HEAP_PER_BYTE * text.size());
        Matcher declared = DECLARED.matcher(text.start(CHARACTERS_SEARCHED));
        boolean named = text.encodingGuessed()
                && declared.lookingAt()
                && declared.group(1).matches("\\w.*");
        this.text =
                named && Charset.isSupported(declared.group(1)) ? text.in(Charset.forName(declared.group(1))) : text;
        this.leftOut = leftOut;
        if (this.text.encodingGuessed()) {
            throw new BadValueException("the file is not Unicode; save it as UTF-8, or name its charset");
        }
    }

    public static boolean looksLike(TextFile text) {
        return ROOT.matcher(text.start(CHARACTERS_SEARCHED)).matches();
    }

    @Override
    public Optional<String> system() {
        return Optional.of(CoordinateSystem.WGS_84);
    }

    @Override
    public void forEach(Consumer<Feature> action) {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, true);
        try (Reader in = text.open()) {
            read(factory.createXMLStreamReader(in), action);
        } catch (XMLStreamException malformed) {
            Location place = malformed.getLocation();
            throw new BadValueException(
                    "the file is not well-formed XML" + (place == null ? "" : " at line " + place.getLineNumber()));
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }

    private void read(XMLStreamReader xml, Consumer<Feature> action) throws XMLStreamException {
        Deque<String> path = new ArrayDeque<>();
        Placemark placemark = new Placemark();
        StringBuilder content = new StringBuilder();
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                path.push(xml.getLocalName());
                if (path.size() > DEEPEST) {
                    throw new BadValueException("the file's elements are nested more than " + DEEPEST + " deep");
                }
                placemark = xml.getLocalName().equals("Placemark") ? new Placemark() : placemark;
                placemark.open(xml);
                content.setLength(0);
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                content.append(textOf(xml));
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                String element = path.pop();
                if (element.equals("Placemark")) {
                    finish(placemark, action);
                } else if (element.equals("NetworkLink")) {
                    leftOut.accept("a link to another file is not followed");
                } else if (path.contains("Placemark")) {
                    placemark.close(element, path, content.toString());
                }
                content.setLength(0);
            }
        }
    }

    /** Aalto reads a text only when asked, and then wraps what it finds wrong. */
    private static String textOf(XMLStreamReader xml) throws XMLStreamException {
        try {
            return xml.getText();
        } catch (UncheckedStreamException malformed) {
            throw new XMLStreamException("malformed text", xml.getLocation(), malformed);
        }
    }

    private void finish(Placemark placemark, Consumer<Feature> action) {
        if (placemark.polygons.isEmpty()) {
            leftOut.accept("the placemark '" + placemark.properties.getOrDefault("name", "") + "' has no polygon");
        } else {
            action.accept(new Feature(placemark.properties, placemark::shape));
        }
    }

    private static Coordinate[] ring(String coordinates) {
        List<Coordinate> points = new ArrayList<>();
        for (String tuple :
                SPACED_COMMA.matcher(coordinates.trim()).replaceAll(",").split("\\s+", -1)) {
            Matcher numbers = TUPLE.matcher(tuple);
            if (!numbers.matches()) {
                throw new BadValueException("its coordinates are not rings of longitude,latitude numbers");
            }
            points.add(new Coordinate(Double.parseDouble(numbers.group(1)), Double.parseDouble(numbers.group(2))));
        }
        return points.toArray(new Coordinate[0]);
    }

    /** What has been read of one placemark. */
    private static final class Placemark {
        final Map<String, String> properties = new LinkedHashMap<>();
        final List<List<String>> polygons = new ArrayList<>();
        private String dataName = "";

        void open(XMLStreamReader xml) {
            String element = xml.getLocalName();
            if (element.equals("Polygon")) {
                // The place of the outer ring.
                polygons.add(new ArrayList<>(Collections.singleton("")));
            } else if (element.equals("Data") || element.equals("SimpleData")) {
                dataName = Objects.toString(xml.getAttributeValue(null, "name"), "");
            } else if (element.equals("Placemark") && xml.getAttributeValue(null, "id") != null) {
                properties.put("id", xml.getAttributeValue(null, "id"));
            }
        }

        void close(String element, Deque<String> path, String content) {
            if (element.equals("name") && path.element().equals("Placemark")) {
                properties.putIfAbsent("name", content);
            } else if (element.equals("SimpleData")
                    || (element.equals("value") && path.element().equals("Data"))) {
                properties.put(dataName, content);
            } else if (element.equals("coordinates") && !polygons.isEmpty()) {
                List<String> rings = polygons.get(polygons.size() - 1);
                if (path.contains("innerBoundaryIs")) {
                    rings.add(content);
                } else if (path.contains("outerBoundaryIs")) {
                    rings.set(0, content);
                }
            }
        }

        Shape shape() {
            List<List<Coordinate[]>> parts = new ArrayList<>();
            polygons.forEach(rings -> parts.add(rings.stream().map(Kml::ring).collect(Collectors.toList())));
            return Shape.of(parts);
        }
    }
}
