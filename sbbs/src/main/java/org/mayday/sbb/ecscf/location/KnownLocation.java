package org.mayday.sbb.ecscf.location;

import static org.mayday.ims.sip.HeaderName.GEOLOCATION_ROUTING;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.Position;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.routing.CallerLocation;
import org.mayday.profiles.rows.Place;
import org.mayday.sbb.pipeline.Call;

/** Where the caller is, as far as the node can tell an answering point: its place, and what it has sent itself. */
public final class KnownLocation implements Serializable {
    private static final KnownLocation NONE = new KnownLocation(Optional.empty(), null, false);
    private static final long serialVersionUID = 1L;

    private final String place;
    private final @Nullable PidfLo own;
    private final boolean fixed;

    private final @Nullable String label;
    private final @Nullable Position centre;

    KnownLocation(Optional<Place> place, @Nullable PidfLo own, boolean fixed) {
        this.place = place.map(Place::name).orElse("");
        label = place.flatMap(Place::label).orElse(null);
        centre = place.flatMap(Place::position).orElse(null);
        this.own = own;
        this.fixed = fixed;
    }

    /** What {@link FindPlace} has remembered. */
    public static KnownLocation of(Call<?> call) {
        return call.find(KnownLocation.class).orElse(NONE);
    }

    /** What a message in a call says. Whether it permits routing does not matter here. */
    public static KnownLocation in(Call<SipRequest> call, Snapshot snapshot) {
        SipRequest permitted = call.message().with(GEOLOCATION_ROUTING, "yes");
        return new LocationReader(permitted, null, snapshot.ecscf()).read().known(snapshot);
    }

    /** What the core reports, as a value of P-Access-Network-Info. */
    public static KnownLocation reported(String access, Snapshot snapshot) {
        List<AccessNetworkInfo> values =
                AccessNetworkInfo.parse(access).map(Collections::singletonList).orElse(Collections.emptyList());
        return new KnownLocation(snapshot.placeIndex().of(CallerLocation.of(values)), null, false);
    }

    public String placeName() {
        return place;
    }

    public Optional<Place> place(Snapshot snapshot) {
        return place.isEmpty() ? Optional.empty() : snapshot.rows(Place.TABLE).find(place);
    }

    public Optional<String> label() {
        return Optional.ofNullable(label);
    }

    /** The caller's own, or else that of its place. */
    public Optional<Position> position() {
        Optional<Position> sent = own().flatMap(PidfLo::position);
        return sent.isPresent() ? sent : Optional.ofNullable(centre);
    }

    public Optional<PidfLo> own() {
        return Optional.ofNullable(own);
    }

    /** Whether the caller is on a wire. */
    public boolean isFixed() {
        return fixed;
    }

    boolean saysNothing() {
        return place.isEmpty() && own == null && !fixed;
    }
}
