package org.mayday.ra.diameter.rx.type;

import java.io.Serializable;
import org.mayday.ims.EpsIdentities;

/** The event {@code org.mayday.rx.AaAnswer}: the PCRF's answer to an AAR, or the news that none will come. */
public final class AaAnswer implements Serializable {
    private static final long serialVersionUID = 1;

    private final boolean success;
    private final String description;
    private final EpsIdentities identities;
    private final boolean locationWillFollow;

    private AaAnswer(boolean success, String description, EpsIdentities identities, boolean locationWillFollow) {
        this.success = success;
        this.description = description;
        this.identities = identities;
        this.locationWillFollow = locationWillFollow;
    }

    public static AaAnswer accepted(EpsIdentities identities, boolean locationWillFollow) {
        return new AaAnswer(
                true, "the PCRF accepted the request and gave " + identities, identities, locationWillFollow);
    }

    public static AaAnswer failed(String cause) {
        return new AaAnswer(false, cause, EpsIdentities.NONE, false);
    }

    public boolean success() {
        return success;
    }

    /** What happened, as a clause for a reason or a log line. */
    public String describe() {
        return description;
    }

    public EpsIdentities identities() {
        return identities;
    }

    /** Whether a location was asked for, has not come yet, and the PCRF has shown that it can report one. */
    public boolean locationWillFollow() {
        return locationWillFollow;
    }

    @Override
    public String toString() {
        return description;
    }
}
