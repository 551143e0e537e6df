package org.mayday.ra.admin.api;

import java.util.Optional;
import org.mayday.ra.common.AdaptorLink;
import org.mayday.ra.common.AdaptorStatus;
import org.mayday.ra.common.Adaptors;
import org.mayday.ra.config.ConfigTables;
import org.mayday.ra.records.Recording;

/** Whether the node takes calls, by what each adaptor says. A PCRF that is away does not stop it from doing so. */
public final class Health {
    static final String LOADING = "the profile tables are being loaded";

    private final AdaptorLink<ConfigTables> config;
    private final AdaptorLink<Recording> records;

    public Health(AdaptorLink<ConfigTables> config, AdaptorLink<Recording> records) {
        this.config = config;
        this.records = records;
    }

    boolean isLoaded() {
        return config.find().isPresent() && records.find().isPresent();
    }

    /** Why it does not, if so. */
    public Optional<String> fault() {
        if (!isLoaded()) {
            return Optional.of(LOADING);
        }
        return Adaptors.all().stream()
                .map(AdaptorStatus::getFault)
                .filter(fault -> !fault.isEmpty())
                .findFirst();
    }
}
