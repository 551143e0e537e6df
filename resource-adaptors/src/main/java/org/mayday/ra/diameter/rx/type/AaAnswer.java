package org.mayday.ra.diameter.rx.type;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.EpsIdentities;

/** The event {@code org.mayday.rx.AaAnswer}: the answer to an {@link AaRequest}, or the news that none will come. */
public final class AaAnswer implements Serializable {
    private static final long serialVersionUID = 1;

    private enum Result {
        ACCEPTED,
        REFUSED,
        FAILED
    }

    private final Result result;
    private final String description;
    private final EpsIdentities identities;
    private final boolean locationWillFollow;
    private final @Nullable String bearer;

    private AaAnswer(
            Result result,
            String description,
            EpsIdentities identities,
            boolean locationWillFollow,
            @Nullable String bearer) {
        this.result = result;
        this.description = description;
        this.identities = identities;
        this.locationWillFollow = locationWillFollow;
        this.bearer = bearer;
    }

    public static AaAnswer accepted(RxSession.Source source, EpsIdentities identities, boolean locationWillFollow) {
        String accepted = source == RxSession.Source.INFO_API ? "" : " accepted the request and";
        return new AaAnswer(
                Result.ACCEPTED, source + accepted + " gave " + identities, identities, locationWillFollow, null);
    }

    /** The server has answered, and said no. */
    public static AaAnswer refused(String cause) {
        return new AaAnswer(Result.REFUSED, cause, EpsIdentities.NONE, false, null);
    }

    public static AaAnswer failed(String cause) {
        return new AaAnswer(Result.FAILED, cause, EpsIdentities.NONE, false, null);
    }

    /**
     * The same, as the answer to a request with media.
     *
     * @param refusalOfAll why the request had the audio alone; empty if it had all media
     */
    public AaAnswer forBearer(String refusalOfAll) {
        String granted = refusalOfAll.isEmpty() ? "granted" : "granted for the audio alone, as " + refusalOfAll;
        String outcome = success() ? granted : "not granted, as " + description;
        return new AaAnswer(result, description, identities, locationWillFollow, outcome);
    }

    public boolean success() {
        return result == Result.ACCEPTED;
    }

    public boolean isRefusal() {
        return result == Result.REFUSED;
    }

    /** What happened, as a clause for a reason or a log line. */
    public String describe() {
        return description;
    }

    public EpsIdentities identities() {
        return identities;
    }

    /** Whether a location was asked for, has not come yet, and the server has shown that it can report one. */
    public boolean locationWillFollow() {
        return locationWillFollow;
    }

    /** What came of the bearer, for the record; empty if the request had no media. */
    public Optional<String> bearer() {
        return Optional.ofNullable(bearer);
    }

    @Override
    public String toString() {
        return description;
    }
}
