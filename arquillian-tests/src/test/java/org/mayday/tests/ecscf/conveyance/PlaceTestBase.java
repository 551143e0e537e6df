package org.mayday.tests.ecscf.conveyance;

import java.net.InetSocketAddress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.Extension;
import org.mayday.ims.IpLiteral;
import org.mayday.tests.support.FlowTest;
import org.mayday.tests.support.NodeUnderTest;

/** The PSAP north gets all that the node can add. Its cell is a hall, and the cell of south is a yard. */
abstract class PlaceTestBase extends FlowTest {
    static final String HALL = "Hall 3 <east> & \"Süd\"";

    @BeforeEach
    void addPlaces() {
        node.put("places", """
                name,match,value,lat,lon,radius,civic,label
                hall,ecgi,001-01-1,48.1,11.6,40,country=de;A3=München;FLR=2;ROOM=7,"Hall 3 <east> & ""Süd""\"
                yard,ecgi,001-01-2,48.2,11.7,,,Yard
                """);
        wantsAll(north.uri());
    }

    void wantsAll(String uri) {
        node.put(
                "psaps",
                "name,uri,location,additionalData\nnorth,%s,both,true\nsouth,%s,,\nnational,%s,,\n"
                        .formatted(uri, south.uri(), national.uri()));
    }

    /** Its node has a location server at that address. */
    static Extension withHeld(InetSocketAddress address) {
        NodeUnderTest.NEXT_SETTINGS.put("held.listen", IpLiteral.withPort(address));
        return new Extension() {};
    }
}
