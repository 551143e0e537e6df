package org.mayday.ra.notify.check;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.mayday.ims.CivicAddress;
import org.mayday.ims.Plmn;
import org.mayday.ims.RadioId;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Syntax;
import org.mayday.ims.xml.Xml;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Area;
import org.mayday.profiles.rows.Check;

/** Puts into a check's INVITE what a handset at that place would say. */
final class PretendedPlace {
    private static final String CONTENT_ID = "place@check.invalid";

    private PretendedPlace() {}

    /** Throws {@link IllegalArgumentException} if the check names an area that does not exist. */
    static SipRequest addTo(SipRequest invite, Check check, Snapshot tables) {
        Object place = check.place();
        switch (check.match()) {
            case DEFAULT:
                return invite;
            case AREA:
                return withLocation(invite, point(tables, check.value()));
            case CIVIC:
                return withLocation(invite, address((CivicAddress) place));
            case LINE:
                return invite.with(
                        HeaderName.P_ACCESS_NETWORK_INFO, "ADSL;dsl-location=" + Syntax.quote(check.value()));
            case WLAN:
                return invite.with(HeaderName.P_ACCESS_NETWORK_INFO, "IEEE-802.11;i-wlan-node-id=" + place);
            case PLMN:
                return invite.with(
                        HeaderName.P_ACCESS_NETWORK_INFO, radio(new RadioId(RadioId.Kind.TAI, (Plmn) place, 0, 0)));
            default:
                return invite.with(HeaderName.P_ACCESS_NETWORK_INFO, radio((RadioId) place));
        }
    }

    /** TS 24.229 7.2A.4.3. What the check does not name is 0. */
    private static String radio(RadioId id) {
        String plmn = id.plmn().digits();
        switch (id.kind()) {
            case ECGI:
                return String.format("3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=%s0000%07X", plmn, id.number());
            case NCGI:
                return String.format("3GPP-NR-TDD;utran-cell-id-3gpp=%s000000%09X", plmn, id.number());
            case CGI:
                return String.format(
                        "3GPP-UTRAN-FDD;utran-cell-id-3gpp=%s%04X%07X", plmn, id.locationArea(), id.number());
            default:
                return String.format("3GPP-NR-TDD;utran-cell-id-3gpp=%s%06X000000000", plmn, id.number());
        }
    }

    private static String point(Snapshot tables, String name) {
        Area area = tables.rows(Area.TABLE)
                .find(name)
                .orElseThrow(() -> new IllegalArgumentException("areas has no row " + name));
        Coordinate inside = area.polygons().get(0).getInteriorPoint().getCoordinate();
        return String.format(
                Locale.ROOT,
                "<Point xmlns='http://www.opengis.net/gml' srsName='urn:ogc:def:crs:EPSG::4326'><pos>%.7f %.7f</pos></Point>",
                inside.y,
                Math.IEEEremainder(inside.x, 360));
    }

    private static String address(CivicAddress address) {
        return address.elements().stream()
                .map(element ->
                        "<" + element + ">" + Xml.escape(address.get(element).orElse("")) + "</" + element + ">")
                .collect(Collectors.joining(
                        "",
                        "<civicAddress xmlns='urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr'>",
                        "</civicAddress>"));
    }

    private static SipRequest withLocation(SipRequest invite, String location) {
        String pidf =
                "<presence xmlns='urn:ietf:params:xml:ns:pidf' entity='pres:check@check.invalid'><tuple id='check'><status>"
                        + "<geopriv xmlns='urn:ietf:params:xml:ns:pidf:geopriv10'><location-info>" + location
                        + "</location-info><usage-rules/></geopriv></status></tuple></presence>";
        String boundary = UUID.randomUUID().toString();
        String body = "--" + boundary + "\r\nContent-Type: application/sdp\r\n\r\n"
                + new String(invite.body(), StandardCharsets.UTF_8)
                + "\r\n--" + boundary + "\r\nContent-Type: application/pidf+xml\r\nContent-ID: <" + CONTENT_ID
                + ">\r\n\r\n" + pidf
                + "\r\n--" + boundary + "--\r\n";
        return invite.with(HeaderName.GEOLOCATION, "<cid:" + CONTENT_ID + ">")
                .with(HeaderName.GEOLOCATION_ROUTING, "yes")
                .withBody("multipart/mixed;boundary=" + boundary, body.getBytes(StandardCharsets.UTF_8));
    }
}
