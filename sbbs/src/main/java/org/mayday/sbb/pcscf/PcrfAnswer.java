package org.mayday.sbb.pcscf;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.EpsIdentities;

/** What the PCRF has said about a handset by the time that its request must go on. */
public final class PcrfAnswer implements Serializable {
    private static final long serialVersionUID = 1L;

    private final EpsIdentities identities;
    private final @Nullable AccessNetworkInfo location;
    private final String description;

    private PcrfAnswer(EpsIdentities identities, @Nullable AccessNetworkInfo location, String description) {
        this.identities = identities;
        this.location = location;
        this.description = description;
    }

    static PcrfAnswer none(String why) {
        return new PcrfAnswer(EpsIdentities.NONE, null, why);
    }

    PcrfAnswer with(EpsIdentities known, String what) {
        return new PcrfAnswer(known, location, what);
    }

    PcrfAnswer with(AccessNetworkInfo provided) {
        return new PcrfAnswer(identities, provided, description);
    }

    EpsIdentities identities() {
        return identities;
    }

    Optional<AccessNetworkInfo> location() {
        return Optional.ofNullable(location);
    }

    String describe() {
        return description;
    }
}
