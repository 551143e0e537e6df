package org.mayday.ra.diameter.rx;

import java.io.Serializable;
import javax.slee.resource.ActivityHandle;
import org.jspecify.annotations.Nullable;
import org.mayday.ra.diameter.rx.type.RxSession;

/** Identifies the activity of a Diameter session by its Session-Id. */
public final class SessionHandle implements ActivityHandle, Serializable {
    private static final long serialVersionUID = 1;

    private final String sessionId;

    public SessionHandle(RxSession session) {
        sessionId = session.id();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SessionHandle && sessionId.equals(((SessionHandle) other).sessionId);
    }

    @Override
    public int hashCode() {
        return sessionId.hashCode();
    }

    @Override
    public String toString() {
        return sessionId;
    }
}
