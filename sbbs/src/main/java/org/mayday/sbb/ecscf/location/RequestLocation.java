package org.mayday.sbb.ecscf.location;

import static org.mayday.ims.sip.HeaderName.GEOLOCATION;

import java.io.Serializable;
import java.net.InetAddress;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.routing.CallerLocation;
import org.mayday.profiles.routing.PsapChoice;
import org.mayday.profiles.rows.Match;
import org.mayday.ra.location.type.HeldAnswer;
import org.mayday.sbb.pipeline.Call;

/** TS 24.229 5.11.2 step 5: all that a request says of where its caller is, and why any of it was ignored. */
public final class RequestLocation implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final RequestLocation UNKNOWN =
            new RequestLocation(null, Collections.emptyList(), null, null, null, Collections.emptyList());

    private final List<AccessNetworkInfo> access;
    private final @Nullable PidfLo location;

    /** The Geolocation value that gave the location, or is to. */
    private final @Nullable String source;

    private final @Nullable URI reference;
    private final List<String> ignored;

    private final @Nullable InetAddress handset;

    RequestLocation(
            @Nullable InetAddress handset,
            List<AccessNetworkInfo> access,
            @Nullable PidfLo location,
            @Nullable String source,
            @Nullable URI reference,
            List<String> ignored) {
        this.handset = handset;
        this.access = access;
        this.location = location;
        this.source = source;
        this.reference = reference;
        this.ignored = ignored;
    }

    /** What {@link ReadLocation} has noted, or nothing if it has failed. */
    public static RequestLocation of(Call<?> call) {
        return call.find(RequestLocation.class).orElse(UNKNOWN);
    }

    /** The location URI to dereference, if no location came by value. */
    Optional<URI> reference() {
        return Optional.ofNullable(reference);
    }

    RequestLocation after(HeldAnswer answer) {
        List<String> more = new ArrayList<>(ignored);
        if (!answer.location().isPresent()) {
            more.add("the location URI, as " + answer.problem());
        }
        return new RequestLocation(handset, access, answer.location().orElse(null), source, reference, more);
    }

    /** The location, if it is good enough to ask a LoST server about. */
    public Optional<PidfLo> precise() {
        return Optional.ofNullable(location).filter(known -> !known.namesOnlyACountry());
    }

    /** Step 6. */
    public Optional<PsapChoice> choosePsap(ServiceUrn service, Snapshot snapshot) {
        CallerLocation known = byAccess();
        if (location == null || location.namesOnlyACountry()) {
            Optional<PsapChoice> byAccess = snapshot.choosePsap(service, known);
            if (location == null
                    || byAccess.filter(choice -> choice.match() != Match.DEFAULT)
                            .isPresent()) {
                return byAccess;
            }
        }
        return snapshot.choosePsap(service, whole());
    }

    private CallerLocation byAccess() {
        return handset == null
                ? CallerLocation.of(access)
                : CallerLocation.of(access).from(handset);
    }

    private CallerLocation whole() {
        PidfLo own = location;
        CallerLocation known = byAccess();
        if (own != null) {
            known = own.position().isPresent()
                    ? known.with(
                            own.position().get(), own.uncertainty(), own.time().orElse(null))
                    : known;
            known = own.address().isPresent() ? known.with(own.address().get()) : known;
        }
        return known;
    }

    /** Whether the position is old, or less certain than the operator trusts. */
    public boolean isDoubtful(Snapshot snapshot) {
        return whole().isStale(snapshot.ecscf(), Instant.now()) || whole().isVague(snapshot.ecscf());
    }

    KnownLocation known(Snapshot snapshot) {
        boolean fixed = false;
        for (AccessNetworkInfo value : access) {
            fixed |= value.isFixed();
        }
        return new KnownLocation(snapshot.placeIndex().of(byAccess()), location, fixed);
    }

    /** In the older form, the value that chose the PSAP is marked. RFC 6442 has no such parameter. */
    public SipRequest markUsed(SipRequest request) {
        if (!LocationReader.olderPermission(request).isPresent()) {
            return request;
        }
        List<String> values = request.values(GEOLOCATION);
        values.replaceAll(value -> NameAddress.parse(value)
                .filter(each -> each.uri().equals(source))
                .map(each -> each.with("used-for-routing", "").toString())
                .orElse(value));
        return request.withAll(GEOLOCATION, values);
    }

    /** Every location that could be read, for the call's record. */
    public List<String> known() {
        List<String> known = new ArrayList<>();
        if (location != null) {
            location.position().ifPresent(position -> known.add("position " + position));
            location.address().ifPresent(address -> known.add("address " + address));
        }
        access.forEach(value -> known.add(value.toString()));
        return known;
    }

    /** Clauses that follow the word "ignored". */
    public List<String> ignored() {
        return ignored.isEmpty() ? Collections.emptyList() : new ArrayList<>(new LinkedHashSet<>(ignored));
    }
}
