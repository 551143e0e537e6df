package org.mayday.ra.notify.check;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import org.locationtech.jts.geom.Coordinate;
import org.mayday.ims.CivicAddress;
import org.mayday.ims.Plmn;
import org.mayday.ims.Position;
import org.mayday.ims.RadioId;
import org.mayday.ims.location.LocationObject;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.Multipart;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Syntax;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Area;
import org.mayday.profiles.rows.Check;

/** Puts into a check's INVITE what a handset at that place would say. */
final class PretendedPlace {
    private static final String CONTENT_ID = "place@check.invalid";
    private static final LocationObject NOWHERE = new LocationObject("check.invalid", "");

    private PretendedPlace() {}

    /** Throws {@link IllegalArgumentException} if the check names an area that does not exist. */
    static SipRequest addTo(SipRequest invite, Check check, Snapshot tables) {
        Object place = check.place();
        switch (check.match()) {
            case DEFAULT:
                return invite;
            case AREA:
                return withLocation(invite, NOWHERE.with(pointIn(tables, check.value()), 0, "", Instant.now()));
            case CIVIC:
                return withLocation(invite, NOWHERE.with((CivicAddress) place, "", Instant.now()));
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

    private static Position pointIn(Snapshot tables, String name) {
        Area area = tables.rows(Area.TABLE)
                .find(name)
                .orElseThrow(() -> new IllegalArgumentException("areas has no row " + name));
        Coordinate inside = area.polygons().get(0).getInteriorPoint().getCoordinate();
        return Position.of(inside.y, Math.IEEEremainder(inside.x, 360)).orElseThrow(IllegalStateException::new);
    }

    private static SipRequest withLocation(SipRequest invite, LocationObject location) {
        return Multipart.add(
                        invite, PidfLo.MEDIA_TYPE, CONTENT_ID, location.toXml().getBytes(StandardCharsets.UTF_8))
                .with(HeaderName.GEOLOCATION, "<cid:" + CONTENT_ID + ">")
                .with(HeaderName.GEOLOCATION_ROUTING, "yes");
    }
}
