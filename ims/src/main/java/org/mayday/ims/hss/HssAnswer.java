package org.mayday.ims.hss;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What came of an {@link HssRequest}. */
public final class HssAnswer {
    /** The outcomes that the S-CSCF tells apart. */
    public enum Result {
        SUCCESS,
        USER_UNKNOWN,
        IDENTITIES_DONT_MATCH,
        SCHEME_UNSUPPORTED,
        /** Any other refusal that concerns this user. */
        REFUSED,
        /** The HSS failed, or its answer cannot be used. */
        FAILED,
        /** No HSS answered. */
        AWAY
    }

    private final Result result;
    private final String cause;
    private final @Nullable AuthData authData;
    private final @Nullable UserProfile profile;

    private HssAnswer(Result result, String cause, @Nullable AuthData authData, @Nullable UserProfile profile) {
        this.result = result;
        this.cause = cause;
        this.authData = authData;
        this.profile = profile;
    }

    public static HssAnswer success() {
        return new HssAnswer(Result.SUCCESS, "", null, null);
    }

    public static HssAnswer of(AuthData authData) {
        return new HssAnswer(Result.SUCCESS, "", authData, null);
    }

    public static HssAnswer of(UserProfile profile) {
        return new HssAnswer(Result.SUCCESS, "", null, profile);
    }

    public static HssAnswer failure(Result result, String cause) {
        return new HssAnswer(result, cause, null, null);
    }

    public Result result() {
        return result;
    }

    /** A clause that says why it is no success. */
    public String cause() {
        return cause;
    }

    public Optional<AuthData> authData() {
        return Optional.ofNullable(authData);
    }

    public Optional<UserProfile> profile() {
        return Optional.ofNullable(profile);
    }
}
