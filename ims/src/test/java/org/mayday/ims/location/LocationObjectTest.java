package org.mayday.ims.location;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.ims.CivicAddress;
import org.mayday.ims.Position;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.Multipart;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ims.xml.Xml;

class LocationObjectTest {

    private static PidfLo read(String shape, String beside) throws UnreadableXmlException {
        return PidfLo.of(Xml.parse("""
                <presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:gml="http://www.opengis.net/gml" xmlns:gs="http://www.opengis.net/pidflo/1.0">
                <tuple><location-info xmlns="urn:ietf:params:xml:ns:pidf:geopriv10">%s</location-info>%s</tuple></presence>""".formatted(shape, beside).getBytes(UTF_8)));
    }

    @Test
    void aPointInDegreesMinutesAndSecondsWithItsTime() throws UnreadableXmlException {
        PidfLo first = read(
                "<gml:location><gml:Point srsName='epsg:4326'><gml:coordinates>48:06:00S 11:30:00E</gml:coordinates></gml:Point></gml:location>",
                "<timestamp>2019-05-01T12:00:00+02:00</timestamp>");

        assertThat(first.position()).isEqualTo(Position.of(-48.1, 11.5));
        assertThat(first.time()).contains(Instant.parse("2019-05-01T10:00:00Z"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<gs:Ellipse><gml:pos>1 1</gml:pos><gs:semiMajorAxis>900</gs:semiMajorAxis></gs:Ellipse>|900",
                "<gs:ArcBand><gml:pos>1 1</gml:pos><gs:innerRadius>2000</gs:innerRadius><gs:outerRadius>4000</gs:outerRadius><gs:openingAngle>180</gs:openingAngle></gs:ArcBand>|5000",
                "<gml:Polygon><gml:LinearRing><gml:posList>0.01 5 0 5.01 -0.01 5 0 4.99 0.01 5</gml:posList></gml:LinearRing></gml:Polygon>|1112"
            })
    void howFarAShapeReaches(String shape, double metres) throws UnreadableXmlException {
        assertThat(read(shape, "<timestamp>soon</timestamp>").uncertainty()).isCloseTo(metres, Offset.offset(1.0));
    }

    @Property(seed = "33", tries = 300)
    void anyLabelStaysText(@ForAll String label) throws UnreadableXmlException {
        CivicAddress address = CivicAddress.of(Map.of(CivicAddress.Element.LOC, "<a>" + label + "&z"))
                .orElseThrow();

        Xml written = Xml.parse(new LocationObject("lab.example", "")
                .with(address, "Cell", Instant.EPOCH)
                .toXml()
                .getBytes(UTF_8));

        assertThat(written.first(PidfLo.CIVIC, "LOC").orElseThrow().text())
                .startsWith("<a>")
                .endsWith("&z");
    }

    @Property(seed = "34", tries = 300)
    void partsThatAreAddedLeaveTheBodyAsItWas(@ForAll byte[] body, @ForAll byte[] more) {
        SipRequest request = SipRequest.initial("INVITE", "tel:1", NameAddress.of("tel:2"), NameAddress.of("tel:1"))
                .withBody("application/sdp", ("v" + new String(body, ISO_8859_1)).getBytes(ISO_8859_1));

        SipRequest longer = Multipart.add(Multipart.add(request, "a/b", "1@x", more), "a/c", "2@x", more);

        assertThat(BodyPart.of(longer)).extracting(BodyPart::content).containsExactly(request.body(), more, more);
    }
}
