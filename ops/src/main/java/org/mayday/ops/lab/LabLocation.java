package org.mayday.ops.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION_ROUTING;

import org.mayday.ims.Position;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Syntax;

/** Puts a location into a request, as RFC 6442 has a handset do. */
public final class LabLocation {
    private static final String CONTENT_ID = "location@handset.invalid";

    private LabLocation() {}

    /** A PIDF-LO with one point (RFC 5491 5.2.1). */
    public static String pidf(Position position) {
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:dm="urn:ietf:params:xml:ns:pidf:data-model"
                    xmlns:gp="urn:ietf:params:xml:ns:pidf:geopriv10" xmlns:gml="http://www.opengis.net/gml"
                    entity="pres:caller@handset.invalid">
                  <dm:device id="handset"><gp:geopriv>
                    <gp:location-info>
                      <gml:Point srsName="urn:ogc:def:crs:EPSG::4326"><gml:pos>%s</gml:pos></gml:Point>
                    </gp:location-info>
                    <gp:usage-rules/>
                  </gp:geopriv><dm:deviceID>urn:uuid:00000000-0000-0000-0000-000000000000</dm:deviceID></dm:device>
                </presence>
                """.formatted(position);
    }

    /** The document goes beside the request's SDP. */
    public static SipRequest byValue(SipRequest request, String document) {
        String boundary = Syntax.uniqueToken();
        String body = String.join(
                "\r\n",
                "--" + boundary,
                "Content-Type: application/sdp",
                "",
                new String(request.body(), UTF_8),
                "--" + boundary,
                "Content-Type: " + PidfLo.MEDIA_TYPE,
                "Content-ID: <" + CONTENT_ID + ">",
                "",
                document,
                "--" + boundary + "--",
                "");
        return byReference(request, "cid:" + CONTENT_ID)
                .withBody("multipart/mixed;boundary=" + boundary, body.getBytes(UTF_8));
    }

    public static SipRequest byReference(SipRequest request, String uri) {
        return request.withLast(GEOLOCATION, NameAddress.of(uri)).with(GEOLOCATION_ROUTING, "yes");
    }
}
