package org.mayday.profiles.routing;

import java.io.Serializable;
import java.net.InetAddress;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.CivicAddress;
import org.mayday.ims.Position;
import org.mayday.profiles.rows.EcscfPolicy;

/** All that is known of where a caller is, and may be used for routing. */
public final class CallerLocation implements Serializable {
    public static final CallerLocation UNKNOWN = new CallerLocation(Collections.emptyList(), null, null);
    private static final long serialVersionUID = 1;

    private final List<AccessNetworkInfo> access;
    private final @Nullable Position position;
    private final @Nullable CivicAddress address;

    private final double uncertainty;
    private final @Nullable Instant time;
    private final @Nullable InetAddress source;

    public CallerLocation(List<AccessNetworkInfo> access, @Nullable Position position, @Nullable CivicAddress address) {
        this(access, position, address, 0, null, null);
    }

    private CallerLocation(
            List<AccessNetworkInfo> access,
            @Nullable Position position,
            @Nullable CivicAddress address,
            double uncertainty,
            @Nullable Instant time,
            @Nullable InetAddress source) {
        this.access = Collections.unmodifiableList(new ArrayList<>(access));
        this.position = position;
        this.address = address;
        this.uncertainty = uncertainty;
        this.time = time;
        this.source = source;
    }

    public static CallerLocation of(List<AccessNetworkInfo> access) {
        return new CallerLocation(access, null, null);
    }

    public CallerLocation with(Position known) {
        return with(known, 0, null);
    }

    /** The caller may be up to that many metres from the position. */
    public CallerLocation with(Position known, double metres, @Nullable Instant found) {
        return new CallerLocation(access, known, address, metres, found, source);
    }

    public CallerLocation with(CivicAddress known) {
        return new CallerLocation(access, position, known, uncertainty, time, source);
    }

    /** With the handset's IP address, for the places of subnets. */
    public CallerLocation from(InetAddress handset) {
        return new CallerLocation(access, position, address, uncertainty, time, handset);
    }

    public boolean isStale(EcscfPolicy policy, Instant now) {
        return time != null && time.isBefore(now.minusSeconds(policy.locationMaxAgeSeconds()));
    }

    public boolean isVague(EcscfPolicy policy) {
        return uncertainty > policy.trustedRadiusMetres();
    }

    double uncertainty() {
        return uncertainty;
    }

    Optional<InetAddress> source() {
        return Optional.ofNullable(source);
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
