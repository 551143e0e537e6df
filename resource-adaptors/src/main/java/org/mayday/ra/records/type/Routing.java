package org.mayday.ra.records.type;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Position;
import org.mayday.profiles.routing.PsapChoice;
import org.mayday.profiles.rows.Match;

/** Where a call was sent, and why. */
public final class Routing implements Serializable {
    private static final long serialVersionUID = 1;

    public final @Nullable String route;
    public final @Nullable Match match;

    /** The location that chose the route, if one did. */
    public final @Nullable String location;

    /** Every location that could be read. */
    public final List<String> known;

    public final List<String> ignored;
    public final String reason;

    /** Of a callback: the Call-ID of the emergency call that it returns. */
    public final @Nullable String callbackOf;

    /** The label of the caller's place. */
    public final @Nullable String place;

    /** The caller's own, or else that of its place. */
    public final @Nullable Position position;

    /** Whether the hops that were tried last are PSAPs, rather than nodes before them. */
    final boolean reachedPsaps;

    public Routing(
            @Nullable PsapChoice choice,
            List<String> known,
            List<String> ignored,
            String reason,
            boolean reachedPsaps) {
        route = choice == null ? null : choice.route();
        match = choice == null ? null : choice.match();
        location = choice == null ? null : choice.location().orElse(null);
        this.known = RecordText.few(known);
        this.ignored = RecordText.few(ignored);
        this.reason = reason;
        this.reachedPsaps = reachedPsaps;
        callbackOf = null;
        place = null;
        position = null;
    }

    private Routing(
            Routing other,
            String reason,
            @Nullable String callbackOf,
            @Nullable String place,
            @Nullable Position position) {
        this.position = position;
        this.place = place;
        route = other.route;
        match = other.match;
        location = other.location;
        known = other.known;
        ignored = other.ignored;
        reachedPsaps = other.reachedPsaps;
        this.reason = reason;
        this.callbackOf = callbackOf;
    }

    /** With one more sentence in its reason. */
    public Routing adding(String sentence) {
        return new Routing(this, reason + ' ' + sentence, callbackOf, place, position);
    }

    public Routing at(@Nullable String label, @Nullable Position known) {
        return new Routing(this, reason, callbackOf, label, known);
    }

    public Routing asCallbackOf(String callId) {
        return new Routing(this, reason, RecordText.clipped(callId), place, position);
    }

    public boolean reachedPsaps() {
        return reachedPsaps;
    }

    /** No PSAP was chosen here. */
    public static Routing because(String reason) {
        return new Routing(null, Collections.emptyList(), Collections.emptyList(), reason, false);
    }

    public Optional<String> route() {
        return Optional.ofNullable(route);
    }
}
