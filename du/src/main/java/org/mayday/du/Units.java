package org.mayday.du;

import java.net.URISyntaxException;
import java.nio.file.Path;

/** The two files of the deployable unit. They lie beside this module's jar or class folder, or in the package's folder du. */
public final class Units {
    static final String CORE = "mayday-core.jar";
    static final String SERVICES = "mayday-services.jar";

    private Units() {}

    /** Libraries, profile specifications and resource adaptors, with their entities and links. Deploy it first. */
    public static Path core() {
        return folder().resolve(CORE);
    }

    /** The SBBs and their services. */
    public static Path services() {
        return folder().resolve(SERVICES);
    }

    private static Path folder() {
        Path beside = ownCode().resolveSibling("");
        return beside.endsWith("lib") ? beside.resolveSibling("du") : beside;
    }

    static Path ownCode() {
        try {
            return Path.of(Units.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("Cannot tell where the deployable unit is", e);
        }
    }
}
