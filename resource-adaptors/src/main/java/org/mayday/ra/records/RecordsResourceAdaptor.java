package org.mayday.ra.records;

import javax.slee.resource.FireableEventType;
import org.jspecify.annotations.Nullable;
import org.mayday.ra.common.AdaptorLink;
import org.mayday.ra.common.OneShotResourceAdaptor;
import org.mayday.ra.config.ConfigTables;
import org.mayday.ra.records.type.CallLog;
import org.mayday.ra.records.type.LiveCalls;
import org.mayday.ra.records.type.RecordsProvider;
import org.mayday.settings.NodeSettings;

/** The {@code records} resource adaptor: call records, their metrics, and the limit on live calls. */
public final class RecordsResourceAdaptor extends OneShotResourceAdaptor implements RecordsProvider {
    private final AdaptorLink<ConfigTables> config = new AdaptorLink<>(ConfigTables.class);

    /** It outlives raInactive, for the calls that services are still finishing. */
    private volatile @Nullable Recording recording;

    @Override
    public void raActive() {
        // The event type has the name under which it was released.
        FireableEventType release = activities().eventType("admin.ReleaseRequest");
        Recording fresh = new Recording(
                NodeSettings.fromSystemProperty(),
                name -> config.get().snapshot().psap(name).isPresent(),
                request -> activities().fireOnNew(request, release, request),
                status());
        recording = fresh;
        status().offer(fresh);
    }

    @Override
    public void raInactive() {
        Recording last = recording;
        if (last != null) {
            last.close();
        }
        status().reset();
    }

    @Override
    public Object getResourceAdaptorInterface(String className) {
        return this;
    }

    @Override
    public CallLog callLog() {
        return active().log;
    }

    @Override
    public LiveCalls liveCalls() {
        return active().liveCalls;
    }

    @Override
    public void internalFault(String where, Throwable cause) {
        status().internalFault(where, cause);
    }

    @Override
    public void internalFault(String where, String cause) {
        status().internalFault(where, cause);
    }

    private Recording active() {
        Recording current = recording;
        if (current == null) {
            throw new IllegalStateException("the entity " + context().getEntityName() + " has not been activated");
        }
        return current;
    }
}
