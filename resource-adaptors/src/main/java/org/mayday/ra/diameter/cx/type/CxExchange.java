package org.mayday.ra.diameter.cx.type;

import java.util.Optional;
import javax.slee.resource.ActivityHandle;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.hss.HssRequest;

/** The activity of one Cx request and its answer. */
public final class CxExchange implements ActivityHandle {
    private final @Nullable HssRequest request;

    /** Without a request, it is that of a command from the HSS. */
    public CxExchange(@Nullable HssRequest request) {
        this.request = request;
    }

    public Optional<HssRequest> request() {
        return Optional.ofNullable(request);
    }
}
