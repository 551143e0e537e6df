package org.mayday.ra.config.type;

import org.jspecify.annotations.Nullable;
import org.mayday.ims.Role;
import org.mayday.profiles.model.Snapshot;
import org.mayday.settings.NodeSettings;

/** What SBBs get from the {@code config} resource adaptor. No method blocks. */
public interface ConfigProvider {
    /** The profile tables as they are now. Take it once for each decision. */
    Snapshot snapshot();

    NodeSettings settings();

    /** The node is healthy only once the services of its roles have said this. */
    void serviceStarted(Role role);

    void serviceStopped(Role role);

    /** From now on every change of a profile is reported. */
    void watchingProfiles();

    /**
     * A profile was added, updated or removed. The snapshot follows shortly.
     *
     * @param attributes the profile as it is now, through its CMP interface; null if it was removed
     */
    void profileChanged(String table, String profile, @Nullable Object attributes);
}
