package org.mayday.ra.diameter.rx.type;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.AccessNetworkInfo;

/** The event {@code org.mayday.rx.ReAuthRequest}: the PCRF reports on a session. The RAR is already answered. */
public final class ReAuthRequest implements Serializable {
    private static final long serialVersionUID = 1;

    private final @Nullable AccessNetworkInfo location;
    private final boolean locationFailed;
    private final boolean bearerLost;

    public ReAuthRequest(@Nullable AccessNetworkInfo location, boolean locationFailed, boolean bearerLost) {
        this.location = location;
        this.locationFailed = locationFailed;
        this.bearerLost = bearerLost;
    }

    /** A network-provided value for P-Access-Network-Info. */
    public Optional<AccessNetworkInfo> location() {
        return Optional.ofNullable(location);
    }

    /** Whether the location that was asked for will not come. */
    public boolean locationFailed() {
        return locationFailed;
    }

    /** Whether a bearer was lost, released or could not be set up. */
    public boolean bearerLost() {
        return bearerLost;
    }
}
