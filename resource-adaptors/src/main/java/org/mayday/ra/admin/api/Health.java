package org.mayday.ra.admin.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mayday.ra.common.AdaptorLink;
import org.mayday.ra.common.AdaptorStatus;
import org.mayday.ra.common.Adaptors;

/** Whether the node takes calls, by what each adaptor says. A PCRF that is away does not stop it from doing so. */
public final class Health {
    static final String LOADING = "the profile tables are being loaded";

    private final List<AdaptorLink<?>> needed;

    /** It is loaded once these adaptors are active. */
    public Health(AdaptorLink<?>... needed) {
        this.needed = Arrays.asList(needed);
    }

    boolean isLoaded() {
        return needed.stream().allMatch(adaptor -> adaptor.find().isPresent());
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
