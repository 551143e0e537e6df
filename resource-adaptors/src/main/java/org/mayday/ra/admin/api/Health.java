package org.mayday.ra.admin.api;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.mayday.ims.Role;
import org.mayday.ra.config.Provisioning;
import org.mayday.settings.NodeSettings;

/** Whether the node takes calls. A PCRF that is away does not stop it from doing so. */
public final class Health {
    private final NodeSettings settings;
    private final Provisioning provisioning;
    private final Set<Role> started;

    public Health(NodeSettings settings, Provisioning provisioning, Set<Role> started) {
        this.settings = settings;
        this.provisioning = provisioning;
        this.started = started;
    }

    boolean hasStarted(Role role) {
        return started.contains(role);
    }

    /** Why it does not, if so. */
    Optional<String> fault() {
        if (!provisioning.isLoaded()) {
            return Optional.of("the profile tables are being loaded");
        }
        boolean routesCalls = !settings.listen(Role.ECSCF).isEmpty();
        if (routesCalls && !provisioning.snapshot().hasDefaultRoute()) {
            return Optional.of("there is no default route: put the table psaps, then routes");
        }
        return Arrays.stream(Role.values())
                .filter(role -> !settings.listen(role).isEmpty() && !started.contains(role))
                .findFirst()
                .map(role -> "the " + role + " service has not started");
    }
}
