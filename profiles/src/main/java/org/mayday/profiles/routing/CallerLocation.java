package org.mayday.profiles.routing;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.CivicAddress;
import org.mayday.ims.Position;

/** All that is known of where a caller is, and may be used for routing. */
public final class CallerLocation implements Serializable {
    public static final CallerLocation UNKNOWN = new CallerLocation(Collections.emptyList(), null, null);
    private static final long serialVersionUID = 1;

    private final List<AccessNetworkInfo> access;
    private final @Nullable Position position;
    private final @Nullable CivicAddress address;

    public CallerLocation(List<AccessNetworkInfo> access, @Nullable Position position, @Nullable CivicAddress address) {
        this.access = Collections.unmodifiableList(new ArrayList<>(access));
        this.position = position;
        this.address = address;
    }

    public static CallerLocation of(List<AccessNetworkInfo> access) {
        return new CallerLocation(access, null, null);
    }

    public CallerLocation with(Position known) {
        return new CallerLocation(access, known, address);
    }

    public CallerLocation with(CivicAddress known) {
        return new CallerLocation(access, position, known);
    }

    public List<AccessNetworkInfo> access() {
        return access;
    }

    public Optional<Position> position() {
        return Optional.ofNullable(position);
    }

    public Optional<CivicAddress> address() {
        return Optional.ofNullable(address);
    }
}
