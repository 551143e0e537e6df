package org.mayday.sbb.pcscf.policy;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.EpsIdentities;

/** What the PCRF, or another source in the core, has said about a handset by the time that its request must go on. */
public final class PcrfAnswer implements Serializable {
    public static final PcrfAnswer NOT_CONNECTED = none("no PCRF is connected");

    private static final long serialVersionUID = 1L;

    private final EpsIdentities identities;
    private final @Nullable AccessNetworkInfo location;
    private final String description;
    private final boolean hasCome;

    private PcrfAnswer(
            EpsIdentities identities, @Nullable AccessNetworkInfo location, String description, boolean hasCome) {
        this.hasCome = hasCome;
        this.identities = identities;
        this.location = location;
        this.description = description;
    }

    public static PcrfAnswer none(String why) {
        return new PcrfAnswer(EpsIdentities.NONE, null, why, false);
    }

    public PcrfAnswer with(EpsIdentities known, String what) {
        return new PcrfAnswer(known, location, what, true);
    }

    public PcrfAnswer with(AccessNetworkInfo provided) {
        return new PcrfAnswer(identities, provided, description, hasCome);
    }

    /** False while the source has sent at most a location. */
    boolean hasCome() {
        return hasCome;
    }

    public EpsIdentities identities() {
        return identities;
    }

    public Optional<AccessNetworkInfo> location() {
        return Optional.ofNullable(location);
    }

    public String describe() {
        return description;
    }
}
