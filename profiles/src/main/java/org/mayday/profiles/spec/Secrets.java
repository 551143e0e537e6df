package org.mayday.profiles.spec;

import org.mayday.settings.NodeSettings;
import org.mayday.settings.SecretKeys;

/** Opens a secret for a profile's own checks, which have no adaptor to ask for the keys. */
final class Secrets {
    private Secrets() {}

    static String opened(String stored) {
        return SecretKeys.isSealed(stored)
                ? NodeSettings.fromSystemProperty().operations().secretKeys().open(stored)
                : stored;
    }
}
