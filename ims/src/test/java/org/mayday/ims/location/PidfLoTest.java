package org.mayday.ims.location;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mayday.ims.Position;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ims.xml.Xml;

class PidfLoTest {
    private static final String ADDRESS =
            "<ca:civicAddress><ca:country>DE</ca:country><ca:A1>Bayern</ca:A1></ca:civicAddress>";

    private static String holder(String element, String location) {
        return "<" + element + "><gp:geopriv><gp:location-info>" + location + "</gp:location-info></gp:geopriv></"
                + element + ">";
    }

    private static PidfLo document(String content) throws UnreadableXmlException {
        String text = """
                \r\n<?xml version="1.0"?><presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:dm="urn:ietf:params:xml:ns:pidf:data-model"
                  xmlns:gp="urn:ietf:params:xml:ns:pidf:geopriv10" xmlns:ca="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr"
                  xmlns:g="http://www.opengis.net/gml" xmlns:s="http://www.opengis.net/pidflo/1.0">%s</presence>""";
        return PidfLo.of(Xml.parse(text.formatted(content).getBytes(UTF_8)));
    }

    private static PidfLo location(String location) throws UnreadableXmlException {
        return document(holder("dm:device", location));
    }

    private static void assertCentre(String shape, double latitude, double longitude) throws UnreadableXmlException {
        Position centre = location(shape).position().orElseThrow();
        assertThat(centre.latitude()).isCloseTo(latitude, within(1e-3));
        assertThat(centre.longitude()).isCloseTo(longitude, within(1e-3));
    }

    private static String polygon(String system, String list) {
        return "<g:Polygon srsName='urn:ogc:def:crs:EPSG::" + system + "'><g:exterior><g:LinearRing><g:posList>" + list
                + "</g:posList></g:LinearRing></g:exterior></g:Polygon>";
    }

    @ParameterizedTest
    @ValueSource(strings = {"g:Point", "s:Circle", "s:Sphere", "s:Ellipse", "s:Ellipsoid"})
    void aShapeWithoutItsSizesStillHasItsCentre(String shape) throws UnreadableXmlException {
        assertCentre(ADDRESS + "<" + shape + "><g:pos>48.1 11.5 520</g:pos></" + shape + ">", 48.1, 11.5);
    }

    @Test
    void aPolygonsCentreIsItsCentroid() throws UnreadableXmlException {
        assertCentre(polygon("4326", "10 20 10 23 13 20 10 20"), 11, 21);
        assertCentre(polygon("4326", "-17 179 -17 -177 -15 -177 -15 179 -17 179"), -16, -179);
        assertCentre(
                "<s:Prism><s:base>" + polygon("4979", "10 20 5 10 22 5 12 22 5 12 20 5 10 20 5")
                        + "</s:base></s:Prism>",
                11,
                21);
    }

    @Test
    void anArcBandsCentreLiesInTheBand() throws UnreadableXmlException {
        // Due east by 11,120 m, which is a tenth of a degree at the equator and twice that at 60 degrees.
        assertCentre(
                "<s:ArcBand><g:pos>60 10</g:pos><s:innerRadius>10120</s:innerRadius><s:outerRadius>12120</s:outerRadius>"
                        + "<s:startAngle>80</s:startAngle><s:openingAngle>20</s:openingAngle></s:ArcBand>",
                60,
                10.2);
    }

    @Test
    void aDevicesLocationBeatsATuples() throws UnreadableXmlException {
        PidfLo both = document(holder("tuple", "<g:Point><g:pos>1 1</g:pos></g:Point>")
                + holder("dm:device", "<g:Point><g:pos>2 2</g:pos></g:Point>"));
        assertThat(both.position()).isEqualTo(Position.of(2, 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<g:Point><g:pos>0 0</g:pos></g:Point>                                       | no fix",
                "<g:Point><g:pos>91 0</g:pos></g:Point>                                      | no place",
                "<g:Point srsName='urn:ogc:def:crs:EPSG::3857'><g:pos>1 1</g:pos></g:Point>  | not WGS 84",
                "<ca:civicAddress><ca:country>ZZ</ca:country></ca:civicAddress>              | address is empty",
                "<Point><pos>1 1</pos></Point>                                               | no location",
                "<broken                                                                     | well-formed"
            })
    void whatIsUnusableSaysWhy(String location, String cause) {
        assertThatThrownBy(() -> location(location))
                .isInstanceOf(UnreadableXmlException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aDtdAndTooDeepADocumentAreRefused() {
        assertThatThrownBy(() -> Xml.parse("<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>".getBytes(UTF_8)))
                .hasMessageContaining("DTD");
        assertThatThrownBy(() -> Xml.parse(("<a>".repeat(65) + "</a>".repeat(65)).getBytes(UTF_8)))
                .hasMessageContaining("64 levels");
    }

    @Property(seed = "6", tries = 300)
    void anyListOfNumbersGivesAPlaceOrACause(@ForAll("numbers") List<String> numbers) {
        try {
            assertThat(location(polygon("4326", String.join(" ", numbers)))
                            .position()
                            .orElseThrow()
                            .latitude())
                    .isBetween(-90.0, 90.0);
        } catch (UnreadableXmlException unusable) {
            assertThat(unusable.getMessage()).startsWith("its ");
        }
    }

    @Provide
    Arbitrary<List<String>> numbers() {
        return Arbitraries.of("0", "1", "-90", "90", "89.9", "180", "-180", "45", "x")
                .list()
                .ofMaxSize(10);
    }

    @Property(seed = "7", tries = 300)
    void escapedTextStaysText(@ForAll String text) throws UnreadableXmlException {
        String escaped = Xml.escape(text);
        assertThat(Xml.parse(("<a b=\"" + escaped + "\">" + escaped + "</a>").getBytes(UTF_8))
                        .children())
                .isEmpty();
    }
}
