package org.mayday.ra.location;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mayday.ims.CivicAddress;
import org.mayday.ims.Position;
import org.mayday.ims.location.LocationObject;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ims.xml.Xml;

/** RFC 5985 6.2 and 6.3. */
class HeldResponseTest {
    private static final LocationObject NOWHERE = new LocationObject("lab.example", "");
    private static final LocationObject POINT =
            NOWHERE.with(Position.of(48.1, 11.6).orElseThrow(), 0, "Cell", Instant.EPOCH);
    private static final LocationObject BOTH =
            POINT.with(CivicAddress.parse("country=DE").orElseThrow(), "Cell", Instant.EPOCH);

    private static String answer(String type, boolean exact, LocationObject location) {
        String request =
                "<locationRequest xmlns='urn:ietf:params:xml:ns:geopriv:held'><locationType exact='%s'>%s</locationType></locationRequest>";
        return HeldResponse.to(request.formatted(exact, type).getBytes(UTF_8), location);
    }

    @Test
    void anExactRequestGetsItsTypesOrAnError() {
        assertThat(answer("civic", true, BOTH)).contains("civicAddress").doesNotContain("gml:pos");
        assertThat(answer("civic", true, POINT)).contains("code=\"cannotProvideLiType\"");
        assertThat(answer("locationURI", true, BOTH)).contains("code=\"cannotProvideLiType\"");
        assertThat(answer("civic locationURI", false, POINT)).contains("<locationResponse", "48.1 11.6");
        assertThat(answer("any", true, NOWHERE)).contains("code=\"locationUnknown\"");
        assertThat(HeldResponse.to("<other/>".getBytes(UTF_8), BOTH)).contains("code=\"unsupportedMessage\"");
    }

    @Property(seed = "32", tries = 300)
    void whateverIsAskedTheAnswerIsWellFormed(@ForAll String type, @ForAll boolean exact)
            throws UnreadableXmlException {
        assertThat(Xml.parse(answer(type, exact, BOTH).getBytes(UTF_8)).name()).isIn("error", "locationResponse");
    }
}
