package org.mayday.ims.location;

import java.util.Arrays;
import java.util.List;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ims.xml.Xml;

/** RFC 8147 9.1: what a PSAP says of the data that a vehicle has sent. */
public final class EcallControl {
    private static final String MEDIA_TYPE = "application/emergencycalldata.control+xml";
    private static final String NAMESPACE = "urn:ietf:params:xml:ns:EmergencyCallData:control";
    private static final List<Integer> BUSY_OR_DECLINED = Arrays.asList(486, 600, 603);

    private EcallControl() {}

    /** RFC 8147 6: the PSAP takes no call now, but knows of the incident. */
    public static boolean refusesWithDataReceived(SipResponse response) {
        return BUSY_OR_DECLINED.contains(response.status()) && acknowledges(response);
    }

    public static boolean acknowledges(SipResponse response) {
        return BodyPart.of(response).stream()
                .filter(part -> part.is(MEDIA_TYPE))
                .anyMatch(EcallControl::saysReceived);
    }

    private static boolean saysReceived(BodyPart control) {
        try {
            return Xml.parse(control.content()).all(NAMESPACE, "ack").stream()
                    .anyMatch(ack -> ack.attribute("received").trim().matches("true|1"));
        } catch (UnreadableXmlException unreadable) {
            return false;
        }
    }
}
