package org.mayday.ims.hss;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** TS 29.228 6.3: asks for the data to authenticate a user with. */
public final class MultimediaAuth extends HssRequest {
    private final AuthScheme scheme;
    private final @Nullable Resynchronisation resynchronisation;

    public MultimediaAuth(
            String privateIdentity,
            String publicIdentity,
            boolean urgent,
            AuthScheme scheme,
            @Nullable Resynchronisation resynchronisation) {
        super(privateIdentity, publicIdentity, urgent);
        this.scheme = scheme;
        this.resynchronisation = resynchronisation;
    }

    public AuthScheme scheme() {
        return scheme;
    }

    public Optional<Resynchronisation> resynchronisation() {
        return Optional.ofNullable(resynchronisation);
    }
}
